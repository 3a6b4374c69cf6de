/** The entries of a dossier that a search can give. */
import { isAbsolute } from 'node:path';
import { entryIn, fileOf, type Dossier, type Past } from '../dossier.ts';
import type { Entry } from '../entry.ts';
import { stampOf } from '../sync/stamp.ts';
import { hasChanged } from '../sync/rules.ts';

export interface Found {
  entry: Entry;
  /** For an entry that is no longer the current one: when and why that ended. */
  ended?: Pick<Past, 'time' | 'reason'>;
  /** With `checkFiles`: there is no file at its path now. */
  isGone?: true;
  /** With `checkFiles`: its file has another size or time now. */
  isChanged?: true;
}

/** The current one, or the last good one of a file that can no longer be read. With `history`, all that were no mere move. */
export function entriesIn(dossier: Dossier, history = false): Found[] {
  const { path, current } = dossier;
  const entry = entryIn(dossier);
  const earlier = history
    ? dossier.history.filter(({ reason }) => reason !== 'moved')
    : dossier.history.slice(current?.error ? -1 : dossier.history.length);
  return [
    ...(entry ? [{ entry }] : []),
    ...earlier.toReversed().map(({ time, reason, entry: old }) => ({
      entry: { ...old, path },
      ended: { time, reason },
    })),
  ];
}

/** A path that isn't absolute is only a name. */
export function withFileState<T extends Found>(found: T): T {
  const { entry } = found;
  if (!isAbsolute(entry.path)) return found;
  const file = fileOf({ path: entry.path, current: entry });
  const stamp = stampOf(file);
  if (stamp === 'gone') return { ...found, isGone: true };
  const isChanged = !found.ended && file === entry.path && hasChanged(entry, stamp);
  return isChanged ? { ...found, isChanged } : found;
}

export const byPath = (a: Found, b: Found) => (a.entry.path < b.entry.path ? -1 : 1);
