import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { realPath } from '@iscc-kit/batch/paths';
import { IsccError } from '@iscc-kit/codec';
import { checkBoolean, checkOptions, messageOf } from '@iscc-kit/codec/check';
import type { DatabaseSync, DatabaseSyncInstance } from '@photostructure/sqlite';
import { createCatalog, type Catalog } from '../catalog.ts';
import { checkPath } from '../entry.ts';
import { guarded, resultCodeOf } from './errors.ts';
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
  const database = guarded(path, () => new DatabaseSync(file));
  try {
    return await patiently(path, database, () => {
      // The default journal keeps the catalog one file; EXTRA makes its commits outlast a power cut.
      database.exec('PRAGMA synchronous = EXTRA; PRAGMA cache_size = -131072');
      migrate(database);
      const catalog = createCatalog(createSqliteStore(path, database));
      const real = realPath(file);
      return { ...catalog, files: [real, `${real}-journal`] };
    });
  } catch (error) {
    database.close();
    throw error;
  }
}
