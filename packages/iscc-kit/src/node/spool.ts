import { rmSync } from 'node:fs';
import { mkdtemp, open, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { IsccError } from '@iscc-kit/codec';
import { messageOf } from '@iscc-kit/codec/check';
import { memoryStore, type Store } from '../source/store.ts';
import { fileStore, IN_MEMORY } from './file.ts';

const folders = new Set<string>();

function remove(folder: string): void {
  rmSync(folder, { recursive: true, force: true });
  folders.delete(folder);
  if (folders.size === 0) process.off('exit', removeAll);
}

const removeAll = () => folders.forEach(remove);

/** A private temporary file. It goes when the store is closed, or when the process exits. */
export async function copyToDisk(pieces: AsyncIterable<Uint8Array>): Promise<Store> {
  let folder: string | undefined;
  try {
    const made = (folder = await mkdtemp(resolve(tmpdir(), 'iscc-')));
    if (folders.size === 0) process.on('exit', removeAll);
    folders.add(made);
    const path = join(made, 'input');
    await writeFile(path, pieces);
    const handle = await open(path);
    const close = () => handle.close().finally(() => remove(made));
    return { ...fileStore(handle, (await handle.stat()).size), findPath: () => path, close };
  } catch (cause) {
    if (folder) remove(folder);
    if (cause instanceof IsccError) throw cause;
    const message = `A temporary copy can't be written in ${tmpdir()}: ${messageOf(cause)}`;
    throw new IsccError('FILE_UNWRITABLE', message, { cause });
  }
}

/** A short stream stays in memory, and a long one goes to disk. */
export async function spool(pieces: AsyncIterable<Uint8Array>): Promise<Store> {
  const iterator = pieces[Symbol.asyncIterator]();
  const held: Uint8Array[] = [];
  for (let size = 0; size <= IN_MEMORY;) {
    const next = await iterator.next();
    if (next.done) return memoryStore(Buffer.concat(held));
    held.push(new Uint8Array(next.value));
    size += next.value.length;
  }
  async function* all() {
    yield* held.splice(0);
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  try {
    return await copyToDisk(all());
  } finally {
    await iterator.return?.();
  }
}
