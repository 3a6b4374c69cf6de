import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { realPath } from '@iscc-kit/batch/internal/paths';
import { IsccError } from '@iscc-kit/codec';
import { checkBoolean, checkOptions, messageOf } from '@iscc-kit/codec/check';
import type { DatabaseSync, DatabaseSyncInstance } from '@photostructure/sqlite';
import { createCatalog, type Catalog } from '../catalog.ts';
import { checkPath } from '../../match/checks.ts';
import type { Store } from '../store-contract.ts';
import { copyWithJournal } from './copy.ts';
import { guarded, isReadOnly } from './errors.ts';
import { resultCodeOf } from '../../common/sqlite-codes.ts';
import { checkFormat, migrate, MIGRATIONS } from './schema.ts';
import { createSqliteStore, patiently } from './store.ts';

const SQLITE_NOTADB = 26;

/**
 * SQLite may write to a file just by opening it, to finish a journal. So we look first, as at a file that never
 * changes. It must be SQLite that looks: closing any other descriptor drops all of this process's locks on the file.
 */
function checkHeader(Driver: typeof DatabaseSync, file: string): void {
  let database: DatabaseSyncInstance | undefined;
  let header: number[];
  try {
    const opened = (database = new Driver(new URL(`${pathToFileURL(file).href}?immutable=1`), {
      readOnly: true,
    }));
    header = ['application_id', 'user_version'].flatMap((name) =>
      Object.values(opened.prepare(`PRAGMA ${name}`).get() as Record<string, number>),
    );
  } catch (error) {
    // Anything else may be a commit under way, and is for the real connection to judge.
    if (resultCodeOf(error) !== SQLITE_NOTADB) return;
    header = [0, 0];
  } finally {
    database?.close();
  }
  checkFormat(header[0]!, header[1]!, MIGRATIONS.length);
}

function checkFile(Driver: typeof DatabaseSync, file: string, create: boolean): void {
  const stats = statSync(file, { bigint: true, throwIfNoEntry: false });
  if (!stats && !create) throw new IsccError('FILE_NOT_FOUND', 'There is no such catalog.');
  if (stats && !stats.isFile())
    throw new IsccError('UNSUPPORTED', 'It is not a file, as a catalog is.');
  if (stats?.size) checkHeader(Driver, file);
}

/** `path` is for messages. `last` is SQL to run once the format is up to date. */
async function connect(Driver: typeof DatabaseSync, path: string, file: string, last = '') {
  const database = guarded(path, () => new Driver(file));
  try {
    return await patiently(path, database, () => {
      // The default journal keeps the catalog one file; EXTRA makes its commits outlast a power cut.
      database.exec('PRAGMA synchronous = EXTRA; PRAGMA cache_size = -131072');
      migrate(database);
      database.exec(last);
      return createSqliteStore(path, database);
    });
  } catch (error) {
    database.close();
    throw error;
  }
}

/** The copy refuses writes, as they would be lost. */
async function connectToCopy(
  Driver: typeof DatabaseSync,
  path: string,
  file: string,
): Promise<Store> {
  const { copy, remove } = await copyWithJournal(file);
  const onlyRead = 'PRAGMA journal_mode = DELETE; PRAGMA query_only = ON';
  // Without a name it goes with the process, however that ends. Windows removes no open file.
  const store = await connect(Driver, path, copy, onlyRead).finally(() => remove().catch(() => {}));
  return { ...store, close: () => store.close().finally(remove) };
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
  guarded(path, () => checkFile(DatabaseSync, file, create));
  const store = await connect(DatabaseSync, path, file).catch((error: IsccError) => {
    if (!isReadOnly(error) || !existsSync(file)) throw error;
    return connectToCopy(DatabaseSync, path, realPath(file));
  });
  const files = ['', '-journal', '-wal', '-shm'].map((ending) => realPath(file) + ending);
  return { ...createCatalog(store), files };
}
