import { constants } from 'node:buffer';
import { closeSync, fstatSync, openSync, readSync, statSync, type BigIntStats } from 'node:fs';
import { open, type FileHandle } from 'node:fs/promises';
import { IsccError } from '@iscc-kit/codec';
import { memoryStore, PIECE_SIZE, unreadable, type Store } from '../source/store.ts';
import { areSame, realPathOf, toPath } from './path.ts';

/** A file up to this size is read once, and every pass over it sees the same bytes. */
export const IN_MEMORY = 8 * 1024 * 1024;

function explain(cause: unknown): IsccError {
  const { code } = cause as NodeJS.ErrnoException;
  if (code === 'ENOENT' || code === 'ENOTDIR') {
    return new IsccError('FILE_NOT_FOUND', 'There is no such file.', { cause });
  }
  const reason = {
    EACCES: 'Permission to read it is denied.',
    EPERM: 'Permission to read it is denied.',
    EISDIR: 'It is a folder, not a file.',
  }[code ?? ''];
  return reason ? new IsccError('FILE_UNREADABLE', reason, { cause }) : unreadable(cause);
}

const changed = () => new IsccError('FILE_CHANGED', 'The file changed while it was being read.');

function checkSame(before: BigIntStats, after: BigIntStats): void {
  if (!areSame(before, after)) throw changed();
}

/** One call reads under 2 GiB. */
const LONGEST_READ = 2 ** 30;

async function fill(handle: FileHandle, buffer: Uint8Array, position: number) {
  for (let done = 0; done < buffer.length;) {
    const length = Math.min(buffer.length - done, LONGEST_READ);
    const { bytesRead } = await handle
      .read(buffer, done, length, position + done)
      .catch((cause) => {
        throw explain(cause);
      });
    if (bytesRead === 0) throw changed();
    done += bytesRead;
  }
  return buffer;
}

/** With all cores busy, a read can wait a while for its turn. */
const READS_AHEAD = 3;

/** A few buffers take turns, so that the next pieces are read while this one is hashed. */
async function* readAhead(handle: FileHandle, size: number): AsyncGenerator<Uint8Array> {
  const readings: Promise<Uint8Array>[] = [];
  let next = 0;
  const start = (buffer: Uint8Array) => {
    if (next >= size) return;
    const reading = fill(handle, buffer.subarray(0, size - next), next);
    // The consumer may stop before it is asked for; if it is asked for, it still throws.
    reading.catch(() => {});
    readings.push(reading);
    next += PIECE_SIZE;
  };
  while (readings.length <= READS_AHEAD && next < size) start(new Uint8Array(PIECE_SIZE));
  for (let reading = readings.shift(); reading; reading = readings.shift()) {
    const piece = await reading;
    yield piece;
    start(piece);
  }
}

export function fileStore(handle: FileHandle, size: number): Store {
  return {
    size,
    async read(offset, length) {
      if (length <= constants.MAX_LENGTH) return fill(handle, new Uint8Array(length), offset);
      const message = `Its format has to be read whole, and ${length} bytes don't fit in a buffer.`;
      throw new IsccError('LIMIT_EXCEEDED', message);
    },
    stream: () => readAhead(handle, size),
    close: () => handle.close(),
  };
}

/** One call reads a file that is as long as it says. Any other, as in /sys, is read to its end. */
async function readWhole(handle: FileHandle, size: number): Promise<Uint8Array> {
  // The files of /proc say that they are empty, and some give nothing more after a first short read.
  if (size === 0) return handle.readFile();
  const buffer = Buffer.allocUnsafeSlow(size + 1);
  const { bytesRead } = await handle.read(buffer, 0, buffer.length, null);
  const start = buffer.subarray(0, bytesRead);
  return bytesRead === size ? start : Buffer.concat([start, await handle.readFile()]);
}

/** Up to this size, handing each call to another thread and back takes longer than the reading. */
const AT_ONCE = 2 ** 18;

/** Undefined for any other file, and for one that isn't as long as it says. */
function openSmall(path: string | Buffer): Store | undefined {
  // Without `bigint`, Node 20 leaves a pipe's status where its module loader takes it for a module's.
  const before = statSync(path, { bigint: true });
  const size = Number(before.size);
  if (!before.isFile() || size === 0 || size > AT_ONCE) return undefined;
  const descriptor = openSync(path, 'r');
  let store: Store | undefined;
  let isClosed = false;
  try {
    const buffer = Buffer.allocUnsafeSlow(size + 1);
    if (readSync(descriptor, buffer, 0, buffer.length, 0) !== size) return undefined;
    store = {
      ...memoryStore(buffer.subarray(0, size)),
      findPath: () => realPathOf(path, before),
      checkUnchanged: async () => checkSame(before, fstatSync(descriptor, { bigint: true })),
      async close() {
        // By a second call, the number may be another file's.
        if (!isClosed) closeSync(descriptor);
        isClosed = true;
      },
    };
    return store;
  } finally {
    if (!store) closeSync(descriptor);
  }
}

export async function openPath(source: string | URL): Promise<Store | AsyncIterable<Uint8Array>> {
  const path = toPath(source);
  let handle: FileHandle | undefined;
  try {
    const small = openSmall(path);
    if (small) return small;
    const opened = (handle = await open(path));
    const before = await opened.stat({ bigint: true });
    if (before.isDirectory()) throw explain({ code: 'EISDIR' });
    if (!before.isFile()) return opened.createReadStream({ highWaterMark: PIECE_SIZE });

    const size = Number(before.size);
    const bytes = size <= IN_MEMORY ? await readWhole(opened, size) : undefined;
    return {
      ...(bytes ? memoryStore(bytes) : fileStore(opened, size)),
      findPath: () => realPathOf(path, before),
      checkUnchanged: async () => checkSame(before, await opened.stat({ bigint: true })),
      close: () => opened.close(),
    };
  } catch (cause) {
    await handle?.close();
    throw explain(cause);
  }
}
