import { checkBytes, checkObject, invalidArgument } from '@iscc-kit/codec/check';
import { bytesToHex } from '@noble/hashes/utils.js';
import { checkCount, readHash, readHashes, readLeaves, sameHash } from './stored-tree.ts';
import type { StoredTree } from './stored-tree.ts';
import { blockCount, blockLength, finishHash, hashPair, startLeaf } from './tree.ts';

export interface BlockProof {
  index: number;
  /** In hex, from the leaves upwards. A node that is paired with itself has none. */
  siblings: string[];
}

const partnerOf = (place: number) => (place % 2 === 0 ? place + 1 : place - 1);

function levelAbove(level: readonly Uint8Array[]): Uint8Array[] {
  return level.flatMap((left, at) => (at % 2 === 0 ? [hashPair(left, level[at + 1] ?? left)] : []));
}

/** What someone who has only the tophash and the file's size needs to verify one block. */
export function proveBlock(tree: StoredTree, index: number): BlockProof {
  let level = readLeaves('tree', tree);
  checkCount('index', index);
  if (index >= level.length) throw invalidArgument('index', `at most ${level.length - 1}`, index);

  const siblings: string[] = [];
  for (let place = index; level.length > 1; place = Math.floor(place / 2)) {
    const sibling = level[partnerOf(place)];
    if (sibling) siblings.push(bytesToHex(sibling));
    level = levelAbove(level);
  }
  return { index, siblings };
}

/**
 * Whether `block` is the file's block number `proof.index`. The size must be as trusted as the
 * tophash: an odd last node is paired with itself, so blocks `a b c` and `a b c c` share a tophash.
 */
export function verifyBlock(
  block: Uint8Array,
  proof: BlockProof,
  file: { readonly tophash?: string; readonly filesize?: number },
): boolean {
  checkBytes('block', block);
  checkObject('proof', proof);
  checkCount('proof.index', proof.index);
  const siblings = readHashes('proof.siblings', proof.siblings);
  checkObject('file', file);
  checkCount('file.filesize', file.filesize);
  const top = readHash('file.tophash', file.tophash);

  let width = blockCount(file.filesize);
  if (proof.index >= width || block.length !== blockLength(file.filesize, proof.index))
    return false;
  const leaf = startLeaf();
  leaf.update(block);
  let node = finishHash(leaf);
  for (let place = proof.index; width > 1; place = Math.floor(place / 2)) {
    const partner = partnerOf(place) < width ? siblings.shift() : node;
    if (!partner) return false;
    node = place % 2 === 0 ? hashPair(node, partner) : hashPair(partner, node);
    width = Math.ceil(width / 2);
  }
  return siblings.length === 0 && sameHash(node, top);
}
