import { realPath } from '@iscc-kit/batch/internal/paths';
import { csvOf, type CatalogEdition, type Item } from '@iscc-kit/catalog';
import { withoutPassages } from '@iscc-kit/prints';
import { print, printable, printCsv, printJson } from '../terminal.ts';
import { whyFailed } from './report.ts';
import type { Work } from './open.ts';

function lineOf(item: Item): string {
  if (!item.error) return `${item.iscc ?? item.units.join(' ')}  ${item.path}`;
  return `FAILED  ${item.path}  (${whyFailed(item)})`;
}

export const list: Work<{ edition?: CatalogEdition; failed?: boolean; csv?: boolean }> = {
  async run(catalog, paths, { edition, failed, json, csv }) {
    async function* items() {
      for (const path of paths.length > 0 ? paths.map(realPath) : [undefined])
        for await (const item of catalog.list({ path, edition }))
          if (item.error ?? !failed) yield item;
    }
    if (csv) return printCsv(csvOf(items));
    for await (const item of items())
      await (json ? printJson(withoutPassages(item)) : print(printable(lineOf(item))));
  },
};
