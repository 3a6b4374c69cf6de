import { bytesToHex } from '@noble/hashes/utils.js';
import { idOf, type InstanceId } from './instance-id.ts';
import { TreeHasher } from './tree-hasher.ts';

/** Plain JSON, to store beside a file. */
export interface InstanceTree extends InstanceId {
  filesize: number;
  /** The hash of each block, in hex. */
  leaves: string[];
}

/** An `InstanceIdHasher` that keeps the leaf hashes: one for each 64,000 bytes. */
export class InstanceTreeHasher {
  readonly #leaves: string[] = [];
  readonly #tree = new TreeHasher((leaf) => this.#leaves.push(bytesToHex(leaf)));
  #filesize = 0;

  update(bytes: Uint8Array): this {
    this.#tree.update(bytes);
    this.#filesize += bytes.length;
    return this;
  }

  /** Ends the input. */
  code(): InstanceTree {
    const id = idOf(this.#tree.top());
    return { ...id, filesize: this.#filesize, leaves: [...this.#leaves] };
  }
}

/** The Instance-Code and the tophash, with the leaf hashes that they come from. */
export function instanceTree(bytes: Uint8Array): InstanceTree {
  return new InstanceTreeHasher().update(bytes).code();
}
