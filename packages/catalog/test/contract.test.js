import { join } from 'node:path';
import { openCatalog } from '@iscc-kit/catalog';
import { temporaryFolder } from '@iscc-kit/testing';
import { describeCatalog } from '@iscc-kit/testing/catalog-contract';

describeCatalog('SQLite', () => {
  const path = join(temporaryFolder(), 'catalog.sqlite');
  return () => openCatalog(path);
});
