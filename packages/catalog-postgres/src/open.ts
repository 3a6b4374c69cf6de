import type { Catalog } from '@iscc-kit/catalog';
import { createCatalog } from '@iscc-kit/catalog/store';
import { checkBoolean, checkOptions } from '@iscc-kit/codec/check';
import { connect, type Database } from './connection.ts';
import { migrate } from './schema.ts';
import { createPostgresStore } from './store.ts';

/** A database whose schema is up to date. */
export async function openDatabase(
  url: string,
  options: { create?: boolean } = {},
): Promise<Database> {
  checkOptions(options, ['create']);
  const { create = true } = options;
  checkBoolean('create', create);
  const database = connect(url);
  try {
    await migrate(database, { create });
    return database;
  } catch (error) {
    await database.close();
    throw error;
  }
}

/** Opens the catalog in a database. Its schema is made if it isn't there, unless `create` is false. */
export async function openPostgresCatalog(
  url: string,
  options: { create?: boolean } = {},
): Promise<Catalog> {
  return createCatalog(createPostgresStore(await openDatabase(url, options)));
}
