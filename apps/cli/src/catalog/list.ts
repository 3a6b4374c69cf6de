import { realPath } from '@iscc-kit/batch/internal/paths';
import { csvOf, type CatalogEdition, type Item } from '@iscc-kit/catalog';
import { print, printable, printJson, write } from '../terminal.ts';
import { whyFailed, withoutFeatures } from './report.ts';
import type { Work } from './open.ts';
import { run } from '../io.ts';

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
    if (csv) {
      // A file gets the exact text, and a terminal none of its control characters.
      for await (const line of csvOf(items))
        await (run.io.stdout.isTTY ? print(printable(line.trim())) : write(line));
      return;
    }
    for await (const item of items())
      await (json ? printJson(withoutFeatures(item)) : print(printable(lineOf(item))));
  },
};
