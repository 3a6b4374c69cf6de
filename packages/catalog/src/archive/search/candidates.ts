import { thresholdOf, type Print } from '@iscc-kit/prints';
import type { Dossier } from '../dossier.ts';
import { fromRow, toProbe } from '../rows.ts';
import type { RowId, StoreAccess } from '../store-contract.ts';

/** These bound the memory for the look-up values of a long query, and for rows with many passages. */
const PROBES_AT_ONCE = { thorough: 100, quick: 4000 };
const ROWS_AT_ONCE = 50;

/** Among many entries, thousands have some keypoint or second near a query's by chance. They come last. */
const MOST_MISSES = 100;

/**
 * Gives `take` each dossier, once, that has a print near one of these. It says whether that is a match. Of those that
 * prints find which are looked up quickly, the likeliest come first, and the rest are left after many misses in a row.
 */
export async function eachCandidate(
  store: StoreAccess,
  prints: readonly Print[],
  radius: number | undefined,
  take: (dossier: Dossier) => boolean,
): Promise<void> {
  const seen = new Set<RowId>();
  async function takeAll(ranked: readonly RowId[], mostMisses: number) {
    const ids = ranked.filter((id) => !seen.has(id));
    for (let at = 0, misses = 0; at < ids.length && misses < mostMisses; at += ROWS_AT_ONCE) {
      const page = ids.slice(at, at + ROWS_AT_ONCE);
      for (const id of page) seen.add(id);
      for (const row of await store.rowsOf(page)) misses = take(fromRow(row)) ? 0 : misses + 1;
    }
  }

  for (const isQuick of [false, true]) {
    const some = prints.filter(({ type }) => isQuick === !!thresholdOf(type).isLookedUpQuickly);
    const count = isQuick ? PROBES_AT_ONCE.quick : PROBES_AT_ONCE.thorough;
    for (let at = 0; at < some.length; at += count) {
      const probes = some.slice(at, at + count).map((print) => toProbe(print, radius));
      await takeAll(await store.find(probes), isQuick ? MOST_MISSES : Infinity);
    }
  }
}
