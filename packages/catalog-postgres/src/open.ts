import type { Catalog } from '@iscc-kit/catalog';
import { createCatalog } from '@iscc-kit/catalog/store';
import { checkBoolean, checkOptions } from '@iscc-kit/codec/check';
import { connect } from './connection.ts';
import { migrate, type CatalogDatabase } from './schema.ts';
import { createPostgresStore } from './store.ts';

/** A database whose schema is up to date, or else can be read. */
export async function openDatabase(
  url: string,
  options: { create?: boolean } = {},
): Promise<CatalogDatabase> {
  checkOptions(options, ['create']);
  const { create = true } = options;
  checkBoolean('create', create);
  const database = connect(url);
  let obstacle = await migrate(database, { create }).catch(async (error: unknown) => {
    await database.close();
    throw error;
  });
  return {
    ...database,
    isOutdated: () => obstacle !== undefined,
    async upgrade() {
      obstacle &&= await migrate(database, { create });
      if (obstacle) throw obstacle;
    },
  };
}

/** Opens the catalog in a database. Its schema is made if it isn't there, unless `create` is false. */
export async function openPostgresCatalog(
  url: string,
  options: { create?: boolean } = {},
): Promise<Catalog> {
  return createCatalog(createPostgresStore(await openDatabase(url, options)));
}
