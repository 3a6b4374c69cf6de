import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { parse } from '@iscc-kit/codec';
import { findProgram } from '../../testing/needs.js';
import { randomBytes, save } from '../inputs.js';
import { asFast, iscc, output, race, rate, theTime } from '../measure.js';
import { peer, rowAgainstPeer } from '../peer.js';

const SIZE = 2 ** 31;

export default async function* (folder) {
  const path = save(folder, 'sum', (index) => randomBytes(`sum ${index}`, SIZE / 32), 32);
  const sum = (...flags) => iscc('sum', ...flags, path).split(' ')[0];
  const b3sum = () => output('b3sum', ['--num-threads', '1', '--no-mmap', path]).slice(0, 16);
  const { all, one, theirs, blake3 } = await race(
    {
      all: () => sum(),
      one: () => sum('--jobs', '1'),
      theirs: peer('sum', path),
      blake3: findProgram('b3sum') && b3sum,
    },
    5,
  );
  rmSync(path);
  assert.equal(all.result, one.result);
  yield rowAgainstPeer('`iscc sum`, 2 GiB, whole process', SIZE, all, theirs);
  yield ['The same', rate(SIZE, all), `\`--jobs 1\`: ${rate(SIZE, one)}`, asFast(all, one)];
  if (!blake3) return yield ['The same', rate(SIZE, all), 'b3sum is not installed', ''];
  assert.equal(Buffer.from(parse(all.result).units[1].body).toString('hex'), blake3.result);
  yield [
    'The same',
    rate(SIZE, all),
    `b3sum on one thread: ${rate(SIZE, blake3)}`,
    theTime(all, blake3),
  ];
}
