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

/** What is asked about the source. Orders of one `round` share the files that were read. */
export type RoundOrder =
  /** Whether `against`, as `a`, is the same as the source, or also what differs. */
  | { readonly ask: 'same' | 'differences'; readonly against: Place }
  /** A string that is equal for any two texts that are the same. */
  | { readonly ask: 'digest' };

/** All that `compareFiles` gives. */
interface ComparisonOrder {
  readonly ask: 'comparison';
  readonly against: Place;
  readonly isSourceFirst: boolean;
  readonly filename?: string;
}

export type Order = ReadSettings & ((RoundOrder & { readonly round: string }) | ComparisonOrder);

let current: { round: string; looker: Looker } | undefined;

function lookerFor(kit: Kit, round: string, options: ReadOptions): Looker {
  if (current?.round !== round) current = { round, looker: new Looker(kit, options) };
  return current.looker;
}

type Answer = Look | FileComparison | string | undefined;

async function run(kit: Kit, source: Source, order: Order): Promise<Answer> {
  const reading = readSettingsOf(order);
  if (order.ask === 'digest') return lookerFor(kit, order.round, reading).digestOf({ source });
  const { against } = order;
  const other = typeof against === 'object' && 'href' in against ? new URL(against.href) : against;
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
