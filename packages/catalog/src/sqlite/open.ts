import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { realPath } from '@iscc-kit/batch/paths';
import { IsccError } from '@iscc-kit/codec';
import { checkBoolean, checkOptions, messageOf } from '@iscc-kit/codec/check';
import { createCatalog, type Catalog } from '../catalog.ts';
import { checkPath } from '../entry.ts';
import { guarded } from './errors.ts';
import { checkFormat, migrate, MIGRATIONS } from './schema.ts';
import { createSqliteStore, patiently } from './store.ts';

/** SQLite may write to a file just by opening it, to finish a journal. So we look first. */
function checkHeader(path: string): void {
  const header = Buffer.alloc(100);
  const descriptor = openSync(path, 'r');
  try {
    if (readSync(descriptor, header) === 0) return;
  } finally {
    closeSync(descriptor);
  }
  const isSqlite = header.toString('latin1', 0, 16) === 'SQLite format 3\0';
  checkFormat(isSqlite ? header.readUInt32BE(68) : 0, header.readUInt32BE(60), MIGRATIONS.length);
}

/**
 * The file of each open catalog. Closing any descriptor of a file drops all of this process's locks
 * on it, SQLite's too, so the header of one of these is not read, under whatever name.
 */
const inUse = new Set<{ dev: bigint; ino: bigint }>();

function checkFile(file: string, create: boolean): void {
  const stats = statSync(file, { bigint: true, throwIfNoEntry: false });
  if (!stats) {
    if (!create) throw new IsccError('FILE_NOT_FOUND', 'There is no such catalog.');
  } else if (!stats.isFile())
    throw new IsccError('UNSUPPORTED', 'It is not a file, as a catalog is.');
  else if (![...inUse].some(({ dev, ino }) => dev === stats.dev && ino === stats.ino))
    checkHeader(file);
}

/** Opens a catalog in an SQLite file. It is made if it isn't there, unless `create` is false. */
export async function openCatalog(
  path: string,
  options: { create?: boolean } = {},
): Promise<Catalog> {
  checkPath(path);
  checkOptions(options, ['create']);
  const { create = true } = options;
  checkBoolean('create', create);
  const { DatabaseSync } = await import('@photostructure/sqlite').catch((cause: unknown) => {
    throw new IsccError(
      'UNSUPPORTED',
      `SQLite can't be loaded on this system (${messageOf(cause)}). If the program is bundled, keep @photostructure/sqlite external.`,
      { cause },
    );
  });

  // As an absolute path, a name such as ":memory:" or "file:…" is only a name.
  const file = resolve(path);
  guarded(path, () => checkFile(file, create));
  const database = guarded(path, () => new DatabaseSync(file));
  let release = () => {};
  try {
    const stats = guarded(path, () => statSync(file, { bigint: true }));
    inUse.add(stats);
    release = () => void inUse.delete(stats);
    return await patiently(path, database, () => {
      // The default journal keeps the catalog one file; EXTRA makes its commits outlast a power cut.
      database.exec('PRAGMA synchronous = EXTRA; PRAGMA cache_size = -131072');
      migrate(database);
      const catalog = createCatalog(createSqliteStore(path, database, release));
      const real = realPath(file);
      return { ...catalog, files: [real, `${real}-journal`] };
    });
  } catch (error) {
    database.close();
    release();
    throw error;
  }
}
