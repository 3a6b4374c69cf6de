import { openCatalog, type Catalog } from '@iscc-kit/catalog';
import { isUrlLike } from '@iscc-kit/catalog-postgres/url';

export interface CatalogFlags {
  catalog: string;
  json?: boolean;
}

export interface Work<Flags> {
  /** A command that only reads must not make a catalog out of a misspelt name. */
  readonly creates?: boolean;
  run(catalog: Catalog, args: string[], flags: Flags & CatalogFlags): Promise<void>;
}

/** A mistyped URL goes to PostgreSQL's side too, which refuses it: it must not become a file. */
export async function open(location: string, options: { create: boolean }): Promise<Catalog> {
  if (!isUrlLike(location)) return openCatalog(location, options);
  const { openPostgresCatalog } = await import('@iscc-kit/catalog-postgres');
  return openPostgresCatalog(location, options);
}

export async function withCatalog<Flags>(
  work: Work<Flags>,
  args: string[],
  flags: Flags & CatalogFlags,
): Promise<void> {
  const catalog = await open(flags.catalog, { create: work.creates ?? false });
  try {
    await work.run(catalog, args, flags);
  } finally {
    await catalog.close();
  }
}
