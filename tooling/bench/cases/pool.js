/** Uploads that all come at once, as a server gets them. Linux only, as memory is read from /proc. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { photo, save } from '../inputs.js';

const SERVER = fileURLToPath(new URL('../uploads.js', import.meta.url));

export default async function* (folder) {
  const jpeg = await photo('pool', 4000, 3000);
  const path = save(folder, 'upload.jpg', () => jpeg);
  const run = (...args) => JSON.parse(execFileSync(process.execPath, [SERVER, path, ...args]));
  const describe = ({ stall, megabytes, seconds }) =>
    `stall ${stall.toFixed(0)} ms, ${megabytes.toFixed(0)} MB, ${seconds.toFixed(1)} s`;

  const alone = run('50');
  for (const [uploads, jobs] of [
    [50, 1],
    [10, 2],
    [50, 2],
    [200, 2],
  ]) {
    const ours = run(String(uploads), String(jobs));
    assert.deepEqual(ours.codes, alone.codes);
    yield [
      `${uploads} uploads at once, \`jobs: ${jobs}\``,
      describe(ours),
      `50 with no pool: ${describe(alone)}`,
      `${(ours.megabytes / alone.megabytes).toFixed(2)}× the memory`,
    ];
  }
}
