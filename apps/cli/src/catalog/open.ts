import { openCatalog, type Catalog } from '@iscc-kit/catalog';

export interface CatalogFlags {
  catalog: string;
  json?: boolean;
}

export interface Work<Flags> {
  /** A command that only reads must not make a catalog out of a misspelt name. */
  readonly creates?: boolean;
  run(catalog: Catalog, args: string[], flags: Flags & CatalogFlags): Promise<void>;
}

export async function withCatalog<Flags>(
  work: Work<Flags>,
  args: string[],
  flags: Flags & CatalogFlags,
): Promise<void> {
  const catalog = await openCatalog(flags.catalog, { create: work.creates ?? false });
  try {
    await work.run(catalog, args, flags);
  } finally {
    await catalog.close();
  }
}
