/** Trees and proofs come back from storage or from strangers, so they are checked before use. */
import { IsccError } from '@iscc-kit/codec';
import { checkArray, checkObject, invalidArgument } from '@iscc-kit/codec/check';
import { bytesToHex, hexToBytes } from '@noble/hashes/utils.js';
import type { InstanceTree } from './instance-tree.ts';
import { blockCount, TreeFolder } from './tree.ts';

export type StoredTree = Pick<InstanceTree, 'tophash' | 'filesize' | 'leaves'>;

export const sameHash = (a: Uint8Array, b: Uint8Array) => bytesToHex(a) === bytesToHex(b);

export function readHash(name: string, hex: unknown): Uint8Array {
  if (typeof hex === 'string' && /^[0-9a-f]{64}$/i.test(hex)) return hexToBytes(hex);
  throw invalidArgument(name, '64 hex digits', hex);
}

export function readHashes(name: string, all: readonly string[]): Uint8Array[] {
  checkArray(name, all);
  return Array.from(all, (hex, index) => readHash(`${name}[${index}]`, hex));
}

export function checkCount(name: string, value: unknown): asserts value is number {
  if (!Number.isSafeInteger(value) || Number(value) < 0) {
    throw invalidArgument(name, 'a whole number, 0 or more', value);
  }
}

/** The leaves of a tree, if they fit its size and give its tophash. */
export function readLeaves(name: string, tree: StoredTree): Uint8Array[] {
  checkObject(name, tree);
  checkCount(`${name}.filesize`, tree.filesize);
  const leaves = readHashes(`${name}.leaves`, tree.leaves);
  const count = blockCount(tree.filesize);
  if (leaves.length !== count) {
    throw invalidArgument(`${name}.leaves`, `${count} hashes for ${tree.filesize} bytes`, leaves);
  }
  const folder = new TreeFolder();
  for (const leaf of leaves) folder.add(leaf);
  if (sameHash(folder.top(), readHash(`${name}.tophash`, tree.tophash))) return leaves;
  throw new IsccError('INVALID_ARGUMENT', `${name}.leaves don't give ${name}.tophash`);
}
