import { encodeComponent } from '@iscc-kit/codec/v1';
import { bytesToHex } from '@noble/hashes/utils.js';
import { TreeHasher } from './tree-hasher.ts';

export interface InstanceId {
  code: string;
  /** The root of the hash tree, in hex. */
  tophash: string;
}

export function idOf(top: Uint8Array): InstanceId {
  return { code: encodeComponent({ mainType: 'INSTANCE' }, top), tophash: bytesToHex(top) };
}

/** The `v1` Instance-Code of bytes that come in pieces. */
export class InstanceIdHasher {
  readonly #tree = new TreeHasher();

  update(bytes: Uint8Array): this {
    this.#tree.update(bytes);
    return this;
  }

  /** Ends the input. */
  code(): InstanceId {
    return idOf(this.#tree.top());
  }
}

export function instanceId(bytes: Uint8Array): InstanceId {
  return new InstanceIdHasher().update(bytes).code();
}
