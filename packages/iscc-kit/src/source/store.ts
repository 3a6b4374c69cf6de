import { IsccError } from '@iscc-kit/codec';
import { messageOf } from '@iscc-kit/codec/check';

/** Bytes that can be read more than once, and at any place. */
export interface Store {
  readonly size: number;
  /** Set if another program can open these bytes. */
  readonly findPath?: () => string | undefined;
  /** Set if the bytes are in memory or a Blob already. */
  readonly blob?: () => Blob;
  /** For a range that lies within `size`. */
  read(offset: number, length: number): Promise<Uint8Array>;
  /** A piece is only good until the next one is asked for. */
  stream(): AsyncIterable<Uint8Array>;
  /** Throws if the bytes may have changed between two readings. */
  checkUnchanged?(): Promise<void>;
  close?(): Promise<void>;
}

/** Small enough to stay in the processor's cache from one hasher to the next. */
export const PIECE_SIZE = 1024 * 1024;

function storeOf(size: number, blob: () => Blob, read: Store['read']): Store {
  return {
    size,
    blob,
    read,
    async *stream() {
      for (let at = 0; at < size; at += PIECE_SIZE) yield read(at, Math.min(PIECE_SIZE, size - at));
    },
  };
}

export const memoryStore = (bytes: Uint8Array) =>
  storeOf(
    bytes.length,
    () => new Blob([bytes as Uint8Array<ArrayBuffer>]),
    async (offset, length) => bytes.subarray(offset, offset + length),
  );

export const blobStore = (blob: Blob) =>
  storeOf(
    blob.size,
    () => blob,
    async (offset, length) => {
      try {
        return new Uint8Array(await blob.slice(offset, offset + length).arrayBuffer());
      } catch (cause) {
        throw unreadable(cause);
      }
    },
  );

export const unreadable = (cause: unknown) =>
  cause instanceof IsccError
    ? cause
    : new IsccError('FILE_UNREADABLE', `Reading failed: ${messageOf(cause)}`, { cause });
