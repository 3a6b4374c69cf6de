import { realPath } from '@iscc-kit/batch/internal/paths';
import type { CatalogEdition } from '@iscc-kit/catalog';
import { fail, outliveReader, print, printable, printJson, UsageError } from '../terminal.ts';
import type { Work } from './open.ts';

export const remove: Work<{ edition?: CatalogEdition }> = {
  async run(catalog, paths, { edition, json }) {
    // An unset shell variable must not stand for the current folder.
    if (paths.includes('')) throw new UsageError('A path to remove is empty.');
    outliveReader();
    for (const path of paths) {
      let removed = await catalog.remove(realPath(path), edition);
      // An imported entry has its path as it was written.
      if (removed.length === 0) removed = await catalog.remove(path, edition);
      if (removed.length === 0) fail(`${path}: The catalog has no entry for it.`);
      for (const key of removed) {
        await (json
          ? printJson({ ...key, status: 'removed' })
          : print(`removed  ${printable(key.path)}`));
      }
    }
  },
};
