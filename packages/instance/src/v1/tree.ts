/** The hash tree of `v1`: double SHA-256, with a prefix byte that tells leaves from nodes. */
import { createSha256 } from '#sha256';
import type { Hash } from '../hash.ts';

/** The specification's "64 kB". */
export const BLOCK_SIZE = 64_000;

/** An empty file is one empty block. */
export const blockCount = (filesize: number) => Math.max(1, Math.ceil(filesize / BLOCK_SIZE));

/** The last block may be short, and one past the end has no bytes. */
export const blockLength = (filesize: number, index: number) =>
  Math.max(0, Math.min(BLOCK_SIZE, filesize - index * BLOCK_SIZE));

function start(prefix: number): Hash {
  const hash = createSha256();
  hash.update(Uint8Array.of(prefix));
  return hash;
}

export const startLeaf = () => start(0);

export function finishHash(inner: Hash): Uint8Array {
  const outer = createSha256();
  outer.update(inner.digest());
  return outer.digest();
}

export function hashPair(left: Uint8Array, right: Uint8Array): Uint8Array {
  const hash = start(1);
  hash.update(left);
  hash.update(right);
  return finishHash(hash);
}

/** Folds leaves into the tophash as they come, keeping one node a level. */
export class TreeFolder {
  readonly #waiting: (Uint8Array | undefined)[] = [];

  add(leaf: Uint8Array): void {
    let node = leaf;
    let level = 0;
    for (let left = this.#waiting[0]; left; left = this.#waiting[++level]) {
      node = hashPair(left, node);
      this.#waiting[level] = undefined;
    }
    this.#waiting[level] = node;
  }

  /** For a tree with at least one leaf. The last node of an odd level is paired with itself. */
  top(): Uint8Array {
    let carry: Uint8Array | undefined;
    for (const left of this.#waiting.slice(0, -1)) {
      const first = left ?? carry;
      if (first) carry = hashPair(first, carry ?? first);
    }
    const highest = this.#waiting.at(-1)!;
    return carry ? hashPair(highest, carry) : highest;
  }
}
