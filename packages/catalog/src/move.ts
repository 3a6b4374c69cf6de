import { sep } from 'node:path';
import { movedOnto, renamed } from './dossier.ts';
import { checkPath } from './entry.ts';
import { withPages } from './pages.ts';
import { now, revise } from './revise.ts';
import { rangesAt } from './rows.ts';
import { scan } from './scan.ts';
import type { Store } from './store-contract.ts';

const withoutEnd = (path: string) => (path.endsWith(sep) ? path.slice(0, -1) : path);

/** All is taken out before any is put back, since one of the two trees may lie within the other. */
export async function move(store: Store, from: string, to: string): Promise<number> {
  checkPath(from);
  checkPath(to);
  const [old, next] = [withoutEnd(from), withoutEnd(to)];
  if (old === next) return 0;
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
