import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { openCatalog } from '@iscc-kit/catalog';
import { temporaryFolder } from '@iscc-kit/testing';
import { describeCatalog } from '@iscc-kit/testing/catalog-contract';

/** On a disk, each commit waits for it. What survives a crash has its own tests. */
const IN_MEMORY = existsSync('/dev/shm') ? '/dev/shm' : undefined;

describeCatalog('SQLite', () => {
  const path = join(temporaryFolder({}, IN_MEMORY), 'catalog.sqlite');
  return () => openCatalog(path);
});
