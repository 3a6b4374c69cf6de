/** The code that a browser gets, with no threads and nothing native, run here in Node. */
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { prose, randomBytes } from '../inputs.js';
import { race, rate, theTime } from '../measure.js';

export default async function* (folder) {
  const outfile = join(folder, 'portable.mjs');
  const entryPoints = [fileURLToPath(new URL('../work.js', import.meta.url))];
  await build({ entryPoints, outfile, bundle: true, format: 'esm', platform: 'browser' });
  const portable = await import(pathToFileURL(outfile).href);
  const native = await import('../work.js');

  const bytes = randomBytes('data', 128 * 2 ** 20);
  for (const [work, name, input] of [
    ['Text-Code, English', 'text', prose('English', 10e6)],
    ['Data-Code', 'data', bytes],
    ['Data and Instance', 'sum', bytes],
  ]) {
    const { ours, node } = await race(
      { ours: () => portable[name](input), node: () => native[name](input) },
      5,
    );
    assert.deepEqual(ours.result, node.result);
    const baseline = `our Node path: ${rate(input.length, node)}`;
    yield [`Browser-safe path: ${work}`, rate(input.length, ours), baseline, theTime(ours, node)];
  }
}
