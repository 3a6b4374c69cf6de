/** Previews for as many files as a report has room for. */
import type { Pool } from '@iscc-kit/batch';
import type { FileGroup, GroupedFile, ReadSettings } from '@iscc-kit/catalog';
import type { Preview } from '@iscc-kit/web/report';
import { STDIN } from '../../arguments.ts';
import { showCount } from '../../matching.ts';
import previewTask from '../../preview.ts';

export interface Previews {
  byPath: ReadonlyMap<string, Preview>;
  /** How many more there would be without the budget. */
  leftOut: number;
}

/** For all previews together, so that a phone can still open the report. */
const MOST_BYTES = 24e6;

/** A photo takes up to a fifth of a byte for each pixel of its square, and the other previews need room too. */
const MOST_PIXELS = 4 * MOST_BYTES;
const SMALL_SIDE = 200;
const LARGE_SIDE = 900;

/** The less sure a match is, the more a person needs to see it. */
const URGENCY = { similar: 0, 'same text': 0, 'same content': 1, 'same data': 1, identical: 2 };

const hasPreview = ({ path, mode, identicalTo }: GroupedFile) =>
  path !== STDIN && identicalTo === undefined && mode !== undefined;

export async function gatherPreviews(
  groups: readonly FileGroup[],
  pool: Pool,
  settings: ReadSettings,
): Promise<Previews> {
  const wanted = groups
    .toSorted((a, b) => URGENCY[a.kind] - URGENCY[b.kind])
    .flatMap(({ kind, files }) =>
      files
        .filter(hasPreview)
        .map(({ path, mode }) => ({ path, isCompared: mode === 'image' && kind !== 'identical' })),
    );
  const compared = wanted.filter(({ isCompared }) => isCompared).length;
  const fittingSide = Math.round(Math.sqrt(MOST_PIXELS / compared));
  const side = Math.max(SMALL_SIDE, Math.min(LARGE_SIDE, fittingSide));
  const inputs = wanted.map(({ path, isCompared }) => ({
    path,
    options: { side: isCompared ? side : SMALL_SIDE },
  }));

  const byPath = new Map<string, Preview>();
  const options = { ...settings, side };
  let bytes = 0;
  let done = 0;
  // A file that can't be read is among the failures already, and only lacks its preview.
  for await (const { path, result = {} } of pool.runAll(previewTask, inputs, options)) {
    bytes += (result.thumbnail?.url.length ?? 0) + Buffer.byteLength(result.text ?? '');
    if (bytes > MOST_BYTES) break;
    byPath.set(path, result);
    showCount(++done, wanted.length, `preview of ${path}`);
  }
  return { byPath, leftOut: wanted.length - done };
}
