import { sep } from 'node:path';
import { ending, entryIn, renamed, trimmed, withHistory, type Dossier } from './dossier.ts';
import type { Item } from './entry.ts';
import { checkPath } from '../match/checks.ts';
import { hasGiven } from './given/given.ts';
import { keepGiven } from './given/keep.ts';
import { withPages } from './pages.ts';
import { now, revise } from './revise.ts';
import { rangesAt } from './rows.ts';
import { haveSameBytes } from './same-bytes.ts';
import { scan } from './scan.ts';
import type { Store } from './store-contract.ts';
import { loadTitleCoders } from './given/title.ts';

/** The item that a path has once another has moved there. */
function afterArrival(target: Dossier, arriving: Item | undefined): Item | undefined {
  const resident = entryIn(target);
  if (!arriving) return target.current;
  // A failure has no place in the history, so what it was given has to be handed on.
  if (!resident)
    return target.current && hasGiven(target.current) ? keepGiven(target, arriving) : arriving;
  if (arriving.error) return resident;
  if (!hasGiven(resident)) return arriving;
  if (haveSameBytes(resident, arriving)) return keepGiven(target, arriving);
  // Programs save a file by renaming another onto it.
  return hasGiven(arriving) ? arriving : resident;
}

/** What `target` becomes when `source` moves there as `arriving`. */
export function movedOnto(
  target: Dossier,
  source: Dossier,
  arriving: Item | undefined,
  time: string,
): Dossier {
  const current = afterArrival(target, arriving);
  const isWeaker = current === target.current;
  const { hash } = isWeaker ? target : source;
  const own = isWeaker ? target.history : ending(target, 'replaced', time);
  return withHistory(
    trimmed({ ...target, current, history: own, hash }),
    ending(source, 'moved', time),
  );
}

const withoutEnd = (path: string) => (path.endsWith(sep) ? path.slice(0, -1) : path);

/** All is taken out before any is put back, since one of the two trees may lie within the other. */
export async function move(store: Store, from: string, to: string): Promise<number> {
  checkPath(from);
  checkPath(to);
  const [old, next] = [withoutEnd(from), withoutEnd(to)];
  if (old === next) return 0;
  await loadTitleCoders();
  const time = now();
  return withPages((pages) =>
    store.transaction(async (tables) => {
      let count = 0;
      for await (const dossier of scan(tables, { path: from })) {
        await pages.add(dossier);
        if (dossier.current) count++;
      }
      for (const range of rangesAt(from)) await tables.delete(range);
      for await (const page of pages) {
        const keys = page.map(({ path, edition }) => ({
          path: next + path.slice(old.length) || to,
          edition,
        }));
        await revise(tables, keys, (target, at) => {
          const source = page[at]!;
          // What was verified is the file in the old place.
          const arriving = source.current && {
            ...renamed(source.current, target.path),
            verified: undefined,
          };
          return movedOnto(target, source, arriving, time);
        });
      }
      return count;
    }),
  );
}
