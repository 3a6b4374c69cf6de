/** Turns a source into what another process can open, without holding it in memory. */
import { writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { isAbsolute } from 'node:path';
import { IsccError } from '@iscc-kit/codec';
import { isBytes, messageOf, throwIfAborted } from '@iscc-kit/codec/check';
import { readSource, type Source } from 'iscc-kit';
import { toSource } from '../paths.ts';
import type { Order } from './messages.ts';
import type { Scratch } from './scratch.ts';

/** Up to this size, bytes go in the message. Copying more at once would hold up the caller's thread. */
const IN_MESSAGE = 2 ** 16;

export interface Handover extends Pick<Order, 'source' | 'folder'> {
  /** What the worker's errors call the source, and what the caller knows it as. */
  readonly labels: readonly [theirs: string | undefined, ours: string | undefined];
  /** For a source that is no path. `''` is none. */
  readonly filename?: string;
  readonly copy?: string;
}

export interface HandoverOptions {
  readonly filename: string | undefined;
  readonly signal: AbortSignal;
  readonly streamBytes: number;
  readonly scratch: Scratch;
}

const isPath = (source: Source): source is string | URL =>
  (typeof source === 'string' && source !== '') || 'href' in Object(source);

/** Bytes and Blobs have a size that the caller has seen. */
const hasSize = (source: Source) => 'byteLength' in Object(source) || 'size' in Object(source);

function ofPath(path: string | URL): Handover {
  const source = typeof path === 'string' ? toSource(path) : path;
  const labels = [String(source), String(path)] as const;
  if (typeof source !== 'string') return { source: { href: source.href }, labels };
  return { source, labels, folder: isAbsolute(source) ? undefined : process.cwd() };
}

async function* piecesOf(source: Source, { signal, streamBytes }: HandoverOptions) {
  const most = hasSize(source) ? Infinity : streamBytes;
  let size = 0;
  for await (const piece of readSource(source, { signal })) {
    size += piece.length;
    if (size > most) {
      const details = { remedy: 'Allow more', option: 'streamBytes' };
      throw new IsccError('LIMIT_EXCEEDED', `The stream has more than ${most} bytes.`, details);
    }
    yield piece;
  }
}

async function copyToDisk(pieces: AsyncIterable<Uint8Array>, { scratch, signal }: HandoverOptions) {
  let path: string | undefined;
  try {
    await writeFile((path = scratch.newPath('input')), pieces);
    return path;
  } catch (cause) {
    if (path) await scratch.remove(path);
    throwIfAborted(signal);
    if (cause instanceof IsccError) throw cause;
    const message = `A temporary copy can't be written in ${tmpdir()}: ${messageOf(cause)}`;
    throw new IsccError('FILE_UNWRITABLE', message, { cause });
  }
}

/** A stream goes to disk as it comes, so that a slow one keeps no worker waiting. */
async function bytesOrCopy(source: Source, options: HandoverOptions): Promise<Uint8Array | string> {
  if (isBytes(source) && source.length <= IN_MESSAGE) return source;
  const pieces = piecesOf(source, options);
  const held: Uint8Array[] = [];
  async function* all() {
    yield* held.splice(0);
    yield* pieces;
  }
  try {
    for (let size = 0; size <= IN_MESSAGE;) {
      const { done, value } = await pieces.next();
      if (done) return Buffer.concat(held);
      size += value.length;
      // A piece is only good until the next is asked for, and the last is written before that.
      held.push(size > IN_MESSAGE ? value : new Uint8Array(value));
    }
    return await copyToDisk(all(), options);
  } finally {
    await pieces.return();
  }
}

/** What errors call a source, as in a kit. */
export function labelOf(source: Source, filename: string | undefined): string | undefined {
  if (isPath(source)) return String(source).replace(/^(https?:\/\/)[^/]*@/, '$1');
  return filename ?? (hasSize(source) ? (source as Partial<File>).name : undefined);
}

export async function handOver(source: Source, options: HandoverOptions): Promise<Handover> {
  if (isPath(source)) return ofPath(source);
  const name = labelOf(source, options.filename);
  const made = await bytesOrCopy(source, options);
  if (typeof made !== 'string') return { source: made, filename: name, labels: [name, name] };
  return { source: made, copy: made, filename: name ?? '', labels: [made, name] };
}
