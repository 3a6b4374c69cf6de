import { constants } from 'node:buffer';
import { closeSync, fstatSync, openSync, readSync, realpathSync, statSync } from 'node:fs';
import { open, type FileHandle } from 'node:fs/promises';
import { basename } from 'node:path';
import { unescape } from 'node:querystring';
import { fileURLToPath } from 'node:url';
import { IsccError } from '@iscc-kit/codec';
import { invalidArgument } from '@iscc-kit/codec/check';
import { memoryStore, PIECE_SIZE, unreadable, type Store } from '../source/store.ts';
import { splitsOf } from '../parts/path.ts';

/** A file up to this size is read once, and every pass over it sees the same bytes. */
export const IN_MEMORY = 8 * 1024 * 1024;

/** A URL can spell a name that isn't UTF-8, and a string can't. */
function toPath(path: string | URL): string | Buffer {
  if (typeof path === 'string') return path;
  if (path.protocol !== 'file:')
    throw invalidArgument('source', 'a file, http or https URL', path.href);
  try {
    // Bun's fileURLToPath replaces such bytes, where this throws.
    decodeURIComponent(path.pathname);
    return fileURLToPath(path.href);
  } catch (error) {
    if (path.host) throw unreadable(error);
    // Deno would replace the bytes, and open another file or none.
    if ('deno' in process.versions) {
      const message = "Deno can't open a name that isn't UTF-8. Rename it, or use Node.";
      throw new IsccError('UNSUPPORTED', message);
    }
    const decoded = path.pathname.split('%').map((part, index) => {
      return index === 0
        ? part
        : String.fromCharCode(parseInt(part.slice(0, 2), 16)) + part.slice(2);
    });
    return Buffer.from(decoded.join(''), 'latin1');
  }
}

/** What a shell's `<(…)` gives, and the like. "63" is no name for a work. */
const DESCRIPTOR = /^\/(?:dev\/stdin|(?:dev|proc\/\w+)\/fd\/\d+)$/;

export function fileName(source: string | URL): string | undefined {
  const path = toPath(source).toString();
  return DESCRIPTOR.test(path) ? undefined : basename(path);
}

function isFile(path: string | URL): boolean {
  try {
    return statSync(toPath(path), { bigint: true }).isFile();
  } catch {
    return false;
  }
}

export function splitPath(source: string | URL) {
  const isUrl = typeof source !== 'string';
  for (const { file, part } of splitsOf(isUrl ? source.href.replaceAll('%21', '!') : source)) {
    const found = isUrl ? { file: new URL(file), part: unescape(part) } : { file, part };
    // A real file under that very path wins.
    if (isFile(found.file)) return isFile(source) ? undefined : found;
  }
  return undefined;
}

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
  const seen = statSync(path);
  if (!seen.isFile() || seen.size === 0 || seen.size > AT_ONCE) return undefined;
  const descriptor = openSync(path, 'r');
  let store: Store | undefined;
  let isClosed = false;
  try {
    const { size, mtimeMs } = fstatSync(descriptor);
    const buffer = Buffer.allocUnsafeSlow(seen.size + 1);
    if (size !== seen.size || readSync(descriptor, buffer, 0, buffer.length, 0) !== size)
      return undefined;
    store = {
      ...memoryStore(buffer.subarray(0, size)),
      get path() {
        return realPathOf(path);
      },
      async checkUnchanged() {
        const after = fstatSync(descriptor);
        if (after.size !== size || after.mtimeMs !== mtimeMs) throw changed();
      },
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

/** A name such as /dev/stdin would mean another file to another program. */
function realPathOf(path: string | Buffer): string | undefined {
  try {
    return typeof path === 'string' ? realpathSync.native(path) : undefined;
  } catch {
    return undefined;
  }
}

export async function openPath(source: string | URL): Promise<Store | AsyncIterable<Uint8Array>> {
  const path = toPath(source);
  let handle: FileHandle | undefined;
  try {
    const small = openSmall(path);
    if (small) return small;
    const opened = (handle = await open(path));
    const before = await opened.stat();
    if (before.isDirectory()) throw explain({ code: 'EISDIR' });
    if (!before.isFile()) return opened.createReadStream({ highWaterMark: PIECE_SIZE });

    const bytes = before.size <= IN_MEMORY ? await readWhole(opened, before.size) : undefined;
    return {
      ...(bytes ? memoryStore(bytes) : fileStore(opened, before.size)),
      path: realPathOf(path),
      async checkUnchanged() {
        const after = await opened.stat();
        if (after.size !== before.size || after.mtimeMs !== before.mtimeMs) throw changed();
      },
      close: () => opened.close(),
    };
  } catch (cause) {
    await handle?.close();
    throw explain(cause);
  }
}
