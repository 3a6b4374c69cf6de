import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createPool } from '@iscc-kit/batch';
import { checkProperty, isccError, seededBytes, temporaryFolder } from '@iscc-kit/testing';
import fc from 'fast-check';
import { createIscc, findPlugins } from 'iscc-kit';
import { BUNDLE_TASK, Bundler } from '../dist/pool/bundles.js';

const kit = createIscc({ plugins: await findPlugins() });
const textOf = (seed, length) => seededBytes(seed, length).toString('hex').replaceAll('0', ' ');

const FILES = {
  'a.txt': textOf('a', 100),
  'b.html': `<title>B</title><p>${textOf('b', 3000)}`,
  'c.bin': seededBytes('c', 2 ** 18),
  'large.bin': seededBytes('large', 2 ** 18 + 1),
  'cut.pdf': '%PDF-1.4',
  'empty.txt': '',
};
const folder = temporaryFolder(FILES);
const outcomeOf = (work) => work.catch(({ message }) => message);

test('files in bundles give what each gives alone', async () => {
  const file = fc.record({
    name: fc.constantFrom(...Object.keys(FILES), 'gone'),
    bits: fc.constantFrom(64, 256),
  });
  let bundled = 0;
  async function call(task, source, options) {
    const result = await task.run(kit, source, options);
    if (task === BUNDLE_TASK) bundled += result.filter(Boolean).length;
    return result;
  }
  await checkProperty(
    fc.asyncProperty(
      fc.array(file, { minLength: 1, maxLength: 6 }),
      fc.integer({ min: 2, max: 4 }),
      async (files, size) => {
        const bundler = Object.assign(new Bundler(call, 'identify'), { size });
        const all = (read) =>
          Promise.all(files.map(({ name, bits }) => outcomeOf(read(join(folder, name), { bits }))));
        expect(await all((path, options) => bundler.run(path, options))).toEqual(
          await all((path, options) => kit.identify(path, options)),
        );
      },
    ),
    25,
  );
  expect(bundled).toBeGreaterThan(0);
});

test('a small file gives what its bytes do', () =>
  checkProperty(
    fc.asyncProperty(
      fc.constantFrom(1, 4096, 2 ** 18, 2 ** 18 + 1),
      fc.nat(),
      async (size, seed) => {
        const bytes = seededBytes(String(seed), size);
        expect(await kit.sum(join(temporaryFolder({ file: bytes }), 'file'))).toEqual(
          await kit.sum(bytes),
        );
      },
    ),
    12,
  ));

test('a crash among many small files costs only the file that causes it', async () => {
  const names = Array.from({ length: 400 }, (_, at) => `${1000 + at}.txt`);
  const many = temporaryFolder(
    Object.fromEntries(names.map((name, at) => [name, at === 300 ? '!segfault' : `Text ${at}`])),
  );
  const pool = await createPool({
    jobs: 1,
    plugins: [fileURLToPath(new URL('unruly.js', import.meta.url))],
  });
  const outcomes = [];
  for await (const { result, error } of pool.identifyAll([many]))
    outcomes.push(result?.filename ?? error);
  await pool.close();
  expect(outcomes).toEqual(names.with(300, isccError('PLUGIN_FAILED', /1300.txt: .*SIGSEGV/)));
});
