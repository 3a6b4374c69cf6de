import { createHash } from 'node:crypto';
import { damagedBlocks, proveBlock, verifyBlock } from '@iscc-kit/instance/v1';
import { instanceId, instanceTree, InstanceTreeHasher } from '@iscc-kit/instance/v1';
import { isccError, seededBytes } from '@iscc-kit/testing';
import { describeHasher } from '@iscc-kit/testing/hasher-contract';

describeHasher('InstanceTreeHasher', {
  create: () => new InstanceTreeHasher(),
  oneShot: instanceTree,
});

const SIZE = 64_000;
const bytes = seededBytes('proofs', 12 * SIZE);
const front = (length) => bytes.subarray(0, length);
const blockOf = (file, index) => file.subarray(index * SIZE, (index + 1) * SIZE);
const sha256 = (input) => createHash('sha256').update(input).digest();

function flipped(file, ...places) {
  const copy = Buffer.from(file);
  for (const place of places) copy[place] ^= 1;
  return copy;
}

test('a leaf is the double SHA-256 of a zero byte and its block', () => {
  const file = front(2 * SIZE + 5);
  const leaves = [0, 1, 2].map((index) =>
    sha256(sha256(Buffer.concat([Buffer.of(0), blockOf(file, index)]))).toString('hex'),
  );
  expect(instanceTree(file)).toEqual({ ...instanceId(file), filesize: file.length, leaves });
});

test.each([1, 2, 3, 4, 5, 6, 7, 9, 11])('each of %i blocks verifies, in its place alone', (n) => {
  const file = front(n * SIZE - 9);
  const tree = instanceTree(file);
  for (let index = 0; index < n; index++) {
    const [block, proof] = [blockOf(file, index), proveBlock(tree, index)];
    expect(verifyBlock(block, proof, tree)).toBe(true);
    expect(verifyBlock(flipped(block, 3), proof, tree)).toBe(false);
    expect(verifyBlock(block, { ...proof, index: index ^ 1 }, tree)).toBe(false);
    const padded = { index, siblings: [...proof.siblings, tree.tophash] };
    expect(verifyBlock(block, padded, tree)).toBe(false);
    expect(verifyBlock(block, { index, siblings: proof.siblings.slice(1) }, tree)).toBe(n === 1);
  }
});

test('an empty file is one empty block', () => {
  const tree = instanceTree(front(0));
  expect(verifyBlock(front(0), proveBlock(tree, 0), tree)).toBe(true);
});

test('a repeated last block keeps the tophash, and is still found out', () => {
  const tree = instanceTree(front(3 * SIZE));
  const longer = instanceTree(Buffer.concat([front(3 * SIZE), blockOf(bytes, 2)]));
  expect(longer.tophash).toBe(tree.tophash);
  expect(verifyBlock(blockOf(bytes, 2), proveBlock(longer, 3), tree)).toBe(false);
  expect(damagedBlocks(tree, longer)).toEqual([
    { index: 3, start: 192_000, end: 256_000, kind: 'added' },
  ]);
});

test.each([
  ['the same', front(150_000), []],
  [
    'changed',
    flipped(front(150_000), 63_999, 128_000),
    ['0 0 64000 changed', '2 128000 150000 changed'],
  ],
  ['cut off', front(70_000), ['1 64000 128000 shorter', '2 128000 150000 missing']],
  ['cut between blocks', front(128_000), ['2 128000 150000 missing']],
  ['emptied', front(0), ['0 0 64000 missing', '1 64000 128000 missing', '2 128000 150000 missing']],
  ['extended', front(200_000), ['2 128000 192000 longer', '3 192000 200000 added']],
])('names the damaged blocks of a copy that is %s', (_, copy, expected) => {
  const damaged = damagedBlocks(instanceTree(front(150_000)), copy);
  expect(damaged.map((block) => Object.values(block).join(' '))).toEqual(expected);
});

test('a tree that contradicts itself is refused', () => {
  const tree = instanceTree(front(3 * SIZE));
  const refuses = (work, message) => expect(work).toThrow(isccError('INVALID_ARGUMENT', message));
  const withLeaves = (leaves) => () => damagedBlocks({ ...tree, leaves }, bytes);
  refuses(withLeaves(tree.leaves.toReversed()), /don't give original.tophash/);
  refuses(withLeaves([...tree.leaves, tree.leaves[2]]), /3 hashes for 192000 bytes/);
  refuses(withLeaves(['ab']), /leaves\[0\] must be 64 hex digits/);
  refuses(() => proveBlock(tree, 3), /^index must be at most 2/);
  refuses(() => verifyBlock(bytes, proveBlock(tree, 0), { tophash: tree.tophash }), /filesize/);
});
