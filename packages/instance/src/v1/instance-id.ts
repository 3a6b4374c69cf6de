import { checkBytes, hasherEnded } from '@iscc-kit/codec/check';
import { encodeComponent } from '@iscc-kit/codec/v1';
import { bytesToHex } from '@noble/hashes/utils.js';
import { BLOCK_SIZE, finishHash, startLeaf, TreeFolder } from './tree.ts';

export interface InstanceId {
  code: string;
  /** The root of the hash tree, in hex. */
  tophash: string;
}

/** The `v1` Instance-Code of bytes that come in pieces. */
export class InstanceIdHasher {
  readonly #tree = new TreeFolder();
  #leaf = startLeaf();
  #room = BLOCK_SIZE;
  #top?: Uint8Array;

  update(bytes: Uint8Array): this {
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
    return this;
  }

  /** Ends the input. */
  code(): InstanceId {
    if (!this.#top) {
      this.#endLeaf();
      this.#top = this.#tree.top();
    }
    const code = encodeComponent({ mainType: 'INSTANCE' }, this.#top);
    return { code, tophash: bytesToHex(this.#top) };
  }

  #endLeaf(): void {
    this.#tree.add(finishHash(this.#leaf));
    this.#leaf = startLeaf();
    this.#room = BLOCK_SIZE;
  }
}

export function instanceId(bytes: Uint8Array): InstanceId {
  return new InstanceIdHasher().update(bytes).code();
}
