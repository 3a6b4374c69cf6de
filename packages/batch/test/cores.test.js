import { truncateSync } from 'node:fs';
import { constants, getPriority } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createPool } from '@iscc-kit/batch';
import { temporaryFolder } from '@iscc-kit/testing';

/** A Data unit that fails at once, and so tells how many threads it was given. */
const TELLER = `export default { kind: 'unit', name: 'teller', contract: 1, unit: 'data',
  editions: { iso: async ({ threads }) => { throw new Error('threads=' + threads); } } };`;

test("a file has one thread, and a large one the other workers' too", async () => {
  const folder = temporaryFolder({ 'teller.mjs': TELLER, small: 'x', large: '' });
  truncateSync(join(folder, 'large'), 2 ** 27);
  const pool = await createPool({ jobs: 3, plugins: [join(folder, 'teller.mjs')] });
  const threadsFor = (name, options) =>
    pool.sum(join(folder, name), options).catch(({ message }) => /threads=(\d)/.exec(message)[1]);
  const all = await Promise.all([
    threadsFor('small'),
    threadsFor('large'),
    threadsFor('large', { threads: 2 }),
  ]);
  await pool.close();
  expect(all).toEqual(['1', '3', '2']);
});

test('lowPriority lowers the workers, and not the caller', async () => {
  const source = `import { getPriority } from 'node:os';
    export default { name: 'priority', module: import.meta.url, run: async () => getPriority() };`;
  const task = {
    name: 'priority',
    module: pathToFileURL(join(temporaryFolder({ 'task.mjs': source }), 'task.mjs')).href,
  };
  const own = getPriority();
  const pool = await createPool({ jobs: 1, lowPriority: true });
  const priority = await pool.run(task, Buffer.of(1)).finally(() => pool.close());
  expect([priority, getPriority()]).toEqual([constants.priority.PRIORITY_BELOW_NORMAL, own]);
});
