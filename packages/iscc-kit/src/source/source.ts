import { platform } from '#platform';
import { IsccError } from '@iscc-kit/codec';
import { invalidArgument, isBytes, throwIfAborted } from '@iscc-kit/codec/check';
import { untilAborted } from '../abort.ts';
import { blobStore, memoryStore, unreadable, type Store } from './store.ts';

/** A path or file URL (Node), an http or https `URL`, bytes, a Blob or File, or a web or Node stream. */
export type Source =
  | string
  | URL
  | Uint8Array
  | ArrayBuffer
  | Blob
  | ReadableStream<Uint8Array>
  | AsyncIterable<Uint8Array>;

/** Duck typing, because `instanceof` fails for values from another realm. */
const has = (value: unknown, key: PropertyKey) => key in Object(value);
export const isPath = (source: Source): source is string | URL =>
  typeof source === 'string' || has(source, 'href');
export const isWebUrl = (source: Source): source is URL =>
  has(source, 'href') && /^https?:$/.test((source as URL).protocol);
const isBlob = (source: Source): source is Blob =>
  has(source, 'arrayBuffer') && has(source, 'size');
const isArrayBuffer = (source: Source): source is ArrayBuffer =>
  Object.prototype.toString.call(source) === '[object ArrayBuffer]';
const isWebStream = (source: Source): source is ReadableStream<Uint8Array> =>
  has(source, 'getReader');

/** A Node stream that is used up gives no error, only nothing, and would pass for an empty file. */
const wasRead = (source: Source) => (source as { readableEnded?: boolean }).readableEnded === true;

export function checkSource(source: Source): void {
  const isStream = isWebStream(source) || has(source, Symbol.asyncIterator);
  const isHeld = isBytes(source) || isArrayBuffer(source) || isBlob(source);
  if (source === '' || !(isPath(source) || isHeld || isStream)) {
    throw invalidArgument(
      'source',
      'a path, a URL, a Uint8Array, an ArrayBuffer, a Blob or a stream',
      source,
    );
  }
}

export function fileNameOf(source: Source): string | undefined {
  if (isWebUrl(source)) return undefined;
  if (isPath(source)) return platform.fileName(source);
  return isBlob(source) && 'name' in source ? String(source.name) : undefined;
}

/** What error messages call a source. */
export function labelOf(source: Source, filename?: string): string | undefined {
  if (isWebUrl(source)) return source.href.replace(/^(\w+:\/\/)[^/]*@/, '$1');
  return isPath(source) ? String(source) : (filename ?? fileNameOf(source));
}

/** Safari's streams aren't async iterable. */
function iterate(stream: ReadableStream<Uint8Array>): AsyncIterator<unknown> {
  const reader = stream.getReader();
  return {
    next: () => reader.read(),
    return: () => reader.cancel().then(() => ({ done: true, value: undefined })),
  };
}

async function* readStream(start: () => AsyncIterator<unknown>, signal: AbortSignal) {
  let iterator: AsyncIterator<unknown> | undefined;
  try {
    iterator = start();
    for (;;) {
      const next = await untilAborted(iterator.next(), signal);
      if (next.done) return;
      if (!isBytes(next.value)) throw invalidArgument("a stream's chunk", 'bytes', next.value);
      yield next.value;
    }
  } catch (cause) {
    throw unreadable(cause);
  } finally {
    // Not awaited: a stream that has stalled would hold up the error for good.
    iterator?.return?.().catch(() => {});
  }
}

/** A source as it is: either a store, or pieces that come once. */
export async function openSource(
  source: Source,
  signal: AbortSignal,
): Promise<Store | AsyncIterable<Uint8Array>> {
  if (isBytes(source)) return memoryStore(source);
  if (isArrayBuffer(source)) return memoryStore(new Uint8Array(source));
  if (isBlob(source)) return blobStore(source);
  if (wasRead(source)) {
    throw new IsccError(
      'FILE_UNREADABLE',
      'The stream has been read to its end already. Pass a new one.',
    );
  }
  if (isWebStream(source)) return readStream(() => iterate(source), signal);
  const opened = isPath(source) ? await platform.openPath(source) : source;
  if (!(Symbol.asyncIterator in opened)) return opened;
  return readStream(() => opened[Symbol.asyncIterator](), signal);
}

export async function openStore(source: Source, signal: AbortSignal): Promise<Store> {
  const opened = await openSource(source, signal);
  return Symbol.asyncIterator in opened ? platform.spool(opened) : opened;
}

/** The bytes of any source, in pieces. Each is only good until the next is asked for. */
export async function* readSource(
  source: Source,
  { signal = new AbortController().signal }: { signal?: AbortSignal } = {},
): AsyncGenerator<Uint8Array, void, void> {
  checkSource(source);
  const opened = await openSource(source, signal);
  if (Symbol.asyncIterator in opened) {
    yield* opened;
    return;
  }
  try {
    for await (const piece of opened.stream()) {
      throwIfAborted(signal);
      yield piece;
    }
    await opened.checkUnchanged?.();
  } finally {
    await opened.close?.();
  }
}
