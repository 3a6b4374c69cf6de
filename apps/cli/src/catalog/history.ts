import { realPath } from '@iscc-kit/batch/internal/paths';
import type { Catalog, CatalogEdition, Dossier, Entry, Item } from '@iscc-kit/catalog';
import { withoutPassages } from '@iscc-kit/prints';
import { fail, paint, print, printable, printJson } from '../terminal.ts';
import type { Work } from './open.ts';
import { whyFailed } from './report.ts';

const codeOf = ({ iscc, units }: Entry) => iscc ?? units.join(' ');

function describeCurrent(item: Item | undefined): string {
  if (!item) return 'gone';
  if (item.error) return `unreadable  (${whyFailed(item)})`;
  const { verified } = item;
  return `${'current'.padEnd(10)}  ${codeOf(item)}${verified ? `  (verified ${verified.time}: ${verified.status})` : ''}`;
}

function describe({ path, current, history }: Dossier): string {
  const lines = history.map(({ time, reason, entry }) => {
    const place = entry.path === path ? '' : `  (at ${entry.path})`;
    return `  ${time}  ${reason.padEnd(10)}  ${codeOf(entry)}${place}`;
  });
  const last = `  ${'now'.padEnd(24)}  ${describeCurrent(current)}`;
  return [paint('bold', printable(path)), ...[...lines, last].map(printable)].join('\n');
}

async function show(
  catalog: Catalog,
  path: string,
  edition: CatalogEdition | undefined,
  json?: boolean,
): Promise<boolean> {
  let isKnown = false;
  for await (const dossier of catalog.history({ path, edition })) {
    isKnown = true;
    const history = dossier.history.map((past) => ({
      ...past,
      entry: withoutPassages(past.entry),
    }));
    const current = dossier.current && withoutPassages(dossier.current);
    await (json ? printJson({ ...dossier, current, history }) : print(describe(dossier)));
  }
  return isKnown;
}

export const history: Work<{ edition?: CatalogEdition }> = {
  async run(catalog, paths, { edition, json }) {
    for (const path of paths) {
      // An imported entry has its path as it was written.
      const isKnown =
        (await show(catalog, realPath(path), edition, json)) ||
        (await show(catalog, path, edition, json));
      if (!isKnown) fail(`${path}: The catalog has no entry for it.`);
    }
  },
};
