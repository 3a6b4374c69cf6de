import assert from 'node:assert/strict';
import { join } from 'node:path';
import { mixedFolder } from '../mixed-folder.js';
import { asFast, iscc, race } from '../measure.js';

const COUNT = 1000;

export default async function* (scratch) {
  const folder = join(scratch, 'folder');
  await mixedFolder(folder, COUNT);
  const run = (jobs) => () => iscc('--strict', '--jobs', jobs, folder);
  const { one, two } = await race({ one: run('1'), two: run('2') }, 1);
  assert.equal(two.result, one.result);
  const perSecond = ({ seconds }) => `${Math.round(COUNT / seconds)} files/s`;
  yield [
    '1,000 photos and documents, `--jobs 2`',
    perSecond(two),
    `\`--jobs 1\`: ${perSecond(one)}`,
    asFast(two, one),
  ];
}
