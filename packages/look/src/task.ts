/** The look as a task for a pool of `@iscc-kit/batch`. */
import type { Kit, ReadOptions, Source } from 'iscc-kit';
import { readSettingsOf, type ReadSettings } from 'iscc-kit';
import { compareSubjects, type FileComparison } from './compare-files.ts';
import type { Look } from './difference.ts';
import { Looker } from './looker.ts';

/** Rises whenever the look at some pair of files changes, so that caches can tell. */
export const LOOK_REVISION = 4;

/** A path, the text of a file URL, or bytes. */
type Place = string | { readonly href: string } | Uint8Array;

export type Order = ReadSettings & {
  /** The file that the source is compared with. It is `a`, and the source is `b`. */
  readonly against: Place;
  readonly filename?: string;
} &
  /** Whether they are the same, or also what differs. Orders of one `round` share the files that were read. */
  (
    | { readonly ask: 'same' | 'differences'; readonly round: string }
    /** All that `compareFiles` gives. */
    | { readonly ask: 'comparison'; readonly isSourceFirst: boolean }
  );

let current: { round: string; looker: Looker } | undefined;

function lookerFor(kit: Kit, round: string, options: ReadOptions): Looker {
  if (current?.round !== round) current = { round, looker: new Looker(kit, options) };
  return current.looker;
}

async function run(kit: Kit, source: Source, order: Order): Promise<Look | FileComparison> {
  const { against } = order;
  const other = typeof against === 'object' && 'href' in against ? new URL(against.href) : against;
  const reading = readSettingsOf(order);
  if (order.ask !== 'comparison') {
    return lookerFor(kit, order.round, reading).compare(
      { source: other },
      { source },
      order.ask === 'differences',
    );
  }
  const own = { source, filename: order.filename };
  const [a, b] = order.isSourceFirst ? [own, { source: other }] : [{ source: other }, own];
  return compareSubjects(kit, a, b, reading);
}

// A CommonJS bundle has no `import.meta`, and gives this task to `serve` itself.
export default { name: 'look', module: import.meta.url as string | undefined, run };
