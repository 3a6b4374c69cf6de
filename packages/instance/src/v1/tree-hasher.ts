import { checkBytes, hasherEnded } from '@iscc-kit/codec/check';
import { BLOCK_SIZE, finishHash, startLeaf, TreeFolder } from './tree.ts';

/** Cuts bytes that come in pieces into blocks, and folds their hashes into the tophash. */
export class TreeHasher {
  readonly #tree = new TreeFolder();
  readonly #onLeaf?: (leaf: Uint8Array) => void;
  #leaf = startLeaf();
  #room = BLOCK_SIZE;
  #top?: Uint8Array;

  constructor(onLeaf?: (leaf: Uint8Array) => void) {
    this.#onLeaf = onLeaf;
  }

  update(bytes: Uint8Array): void {
    checkBytes('bytes', bytes);
    if (this.#top) throw hasherEnded();
    for (let offset = 0; offset < bytes.length;) {
      // A full leaf ends only when more comes, so the last leaf is empty only for empty input.
      if (this.#room === 0) this.#endLeaf();
      const piece = bytes.subarray(offset, offset + this.#room);
      this.#leaf.update(piece);
      this.#room -= piece.length;
      offset += piece.length;
    }
  }

  /** Ends the input. */
  top(): Uint8Array {
    if (!this.#top) {
      this.#endLeaf();
      this.#top = this.#tree.top();
    }
    return this.#top;
  }

  #endLeaf(): void {
    const leaf = finishHash(this.#leaf);
    this.#tree.add(leaf);
    this.#onLeaf?.(leaf);
    this.#leaf = startLeaf();
    this.#room = BLOCK_SIZE;
  }
}
