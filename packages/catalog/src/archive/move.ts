import { sep } from 'node:path';
import { IsccError } from '@iscc-kit/codec';
import { ending, entryIn, fileOf, renamed, trimmed, withHistory, type Dossier } from './dossier.ts';
import type { Item } from './entry.ts';
import { checkPath } from '../match/checks.ts';
import { hasGiven } from './given/given.ts';
import { keepGiven } from './given/keep.ts';
import { withPages, type Pages } from './pages.ts';
import { now, revise } from './revise.ts';
import { haveSameBytes } from './same-bytes.ts';
import { deleteAt, scan } from './scan.ts';
import type { Store, StoreAccess } from './store-contract.ts';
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

/** Writes dossiers that were taken out, each at its new path. */
export async function putBack(
  tables: StoreAccess,
  pages: Pages,
  newPathOf: (dossier: Dossier) => string,
  time: string,
): Promise<void> {
  for await (const page of pages) {
    const keys = page.map((dossier) => ({ path: newPathOf(dossier), edition: dossier.edition }));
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
        if (fileOf(dossier).length < old.length)
          throw new IsccError('INVALID_ARGUMENT', 'A part moves only with its file.', {
            subject: from,
          });
        await pages.add(dossier);
        if (dossier.current) count++;
      }
      await deleteAt(tables, from);
      await putBack(tables, pages, ({ path }) => next + path.slice(old.length) || to, time);
      return count;
    }),
  );
}
