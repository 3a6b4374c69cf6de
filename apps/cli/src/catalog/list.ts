import { realPath } from '@iscc-kit/batch/internal/paths';
import type { CatalogEdition, Item } from '@iscc-kit/catalog';
import { print, printable, printJson } from '../terminal.ts';
import { whyFailed, withoutFeatures } from './report.ts';
import type { Work } from './open.ts';

function lineOf(item: Item): string {
  if (!item.error) return `${item.iscc ?? item.units.join(' ')}  ${item.path}`;
  return `FAILED  ${item.path}  (${whyFailed(item)})`;
}

export const list: Work<{ edition?: CatalogEdition; failed?: boolean }> = {
  async run(catalog, paths, { edition, failed, json }) {
    for (const path of paths.length > 0 ? paths.map(realPath) : [undefined]) {
      for await (const item of catalog.list({ path, edition })) {
        if (failed && !item.error) continue;
        await (json ? printJson(withoutFeatures(item)) : print(printable(lineOf(item))));
      }
    }
  },
};
