/** What a person has ticked and spared. The browser keeps it, so that a reload loses nothing. */
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Report, ReportFile, ReportGroup } from './data.ts';
import { canBeTicked, filesIn, withCopies, type Ticks } from './ticks.ts';

interface Decisions {
  readonly ticks: Ticks;
  /** Unticked by hand. No button ticks them again. */
  readonly spared: Ticks;
}

export interface Ticking extends Decisions {
  readonly decide: (files: readonly ReportFile[], isTicked: boolean) => void;
}

/** Other pages from this disk may read what is stored, so it has the files' numbers and no path. */
function storageOf({ time, groups }: Report) {
  const key = `iscc-report ${time}`;
  const files = groups.flatMap(({ sets }) => sets).flatMap(filesIn);
  const numbersOf = (some: Ticks) => files.flatMap((file, at) => (some.has(file) ? at : []));
  const filesAt = (numbers: number[] = []) =>
    new Set(numbers.flatMap((at) => files[at] ?? []).filter(canBeTicked));
  return {
    load(): Decisions {
      try {
        const [ticks, spared] = JSON.parse(localStorage.getItem(key) ?? '[]') as number[][];
        return { ticks: filesAt(ticks), spared: filesAt(spared) };
      } catch {
        return { ticks: new Set(), spared: new Set() };
      }
    },
    /** False if the browser refuses. */
    save({ ticks, spared }: Decisions): boolean {
      try {
        localStorage.setItem(key, JSON.stringify([ticks, spared].map(numbersOf)));
        return true;
      } catch {
        return false;
      }
    },
  };
}

export function useDecisions(report: Report) {
  const [storage] = useState(() => storageOf(report));
  const [{ ticks, spared, isSaved }, setState] = useState(() => ({
    ...storage.load(),
    isSaved: true,
  }));
  useLayoutEffect(() => {
    // Another tab has decided something. Else this one would save its older state over that.
    const follow = () => setState({ ...storage.load(), isSaved: true });
    addEventListener('storage', follow);
    return () => removeEventListener('storage', follow);
  }, []);
  const set = (next: Decisions) => setState({ ...next, isSaved: storage.save(next) });
  return {
    ticks,
    spared,
    isSaved,
    decide(this: void, files: readonly ReportFile[], isTicked: boolean) {
      const next = { ticks: new Set(ticks), spared: new Set(spared) };
      for (const file of files) {
        next[isTicked ? 'ticks' : 'spared'].add(file);
        next[isTicked ? 'spared' : 'ticks'].delete(file);
      }
      set(next);
    },
    tickCopies: (groups: readonly ReportGroup[], isMeant: (file: ReportFile) => boolean) =>
      set({
        ticks: withCopies(groups, ticks, (file) => isMeant(file) && !spared.has(file)),
        spared,
      }),
    untickAll: () => set({ ticks: new Set(), spared }),
  };
}
