/**
 * SQLite has to write before it can read a file that has the journal of a crash beside it, or is in WAL mode. Where it
 * can't, a copy is read. To pass over the journal would show half a commit, or miss a whole one.
 */
import { createReadStream, createWriteStream, existsSync, statSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { IsccError } from '@iscc-kit/codec';
import { messageOf } from '@iscc-kit/codec/check';

const ENDINGS = ['', '-journal', '-wal'];

const stateOf = (file: string) =>
  ENDINGS.map((ending) => statSync(file + ending, { bigint: true, throwIfNoEntry: false }))
    .map((stats) => `${stats?.size} ${stats?.mtimeNs}`)
    .join();

/** Copies a catalog with its journal to a new temporary folder. */
export async function copyWithJournal(file: string) {
  let folder: string | undefined;
  const remove = async () => {
    if (folder) await rm(folder, { recursive: true, force: true });
  };
  try {
    folder = await mkdtemp(join(tmpdir(), 'iscc-'));
    const copy = join(folder, 'catalog.sqlite');
    const before = stateOf(file);
    // `copyFile` would pass on the lack of write permission.
    for (const ending of ENDINGS.filter((one) => existsSync(file + one)))
      await pipeline(createReadStream(file + ending), createWriteStream(copy + ending));
    if (stateOf(file) !== before) throw new Error('Another process wrote to it. Try again.');
    return { copy, remove };
  } catch (cause) {
    await remove();
    const reason = `It can't be opened where it is, nor copied to ${tmpdir()} for reading: ${messageOf(cause)}`;
    throw new IsccError('FILE_UNREADABLE', reason, { subject: file, cause });
  }
}
