/** Sets of copies. Each copy is confirmed against the very file that is kept, so small differences can't add up. */
import type { Advantage } from '@iscc-kit/look';
import { remotenessOf } from '../candidates.ts';
import type { GroupOptions } from './asking.ts';
import { Verdicts } from './verdicts.ts';
import type { Version } from './version.ts';
import { areDuplicates } from '../relation.ts';
import { MOST_TRIES, possibleCopiesIn } from './crowds.ts';

/** A version to keep, with the copies that it may replace. */
export interface CopySet {
  readonly keeper: Version;
  readonly copies: readonly Version[];
  /** Over other keepers with the same content, or else over its copies. */
  readonly advantages: readonly Advantage[];
}

/** The candidates to try against a version, among those that are still `left`. In a crowd, only the nearest by code. */
function rivalsOf(
  version: Version,
  candidates: readonly Version[],
  left: ReadonlySet<Version>,
  radius?: number,
): Version[] {
  // There may be thousands, so only the best so far are kept in order.
  const best: { one: Version; share: number; gap: number }[] = [];
  for (const one of candidates) {
    const share = remotenessOf(version, one);
    // Of equally near ones, the neighbours are likeliest to be still in a worker's memory.
    const gap = Math.abs(one.place - version.place);
    const beats = (other?: (typeof best)[number]) =>
      !other || (share - other.share || gap - other.gap) < 0;
    if (!beats(best[MOST_TRIES - 1]) || one === version || !left.has(one)) continue;
    if (
      !areDuplicates(one.printSet, version.printSet, radius) ||
      best.some((other) => other.one === one)
    )
      continue;
    best.splice(best.findLastIndex((other) => !beats(other)) + 1, 0, { one, share, gap });
    best.length = Math.min(best.length, MOST_TRIES);
  }
  return best.map(({ one }) => one).sort((a, b) => a.place - b.place);
}

/** For each version that one of its rivals is preferred to, that rival. For each of the rest, all its rivals. */
async function findBetter(versions: readonly Version[], verdicts: Verdicts, options: GroupOptions) {
  const candidatesOf = await possibleCopiesIn(versions, options);
  const better = new Map<Version, Version>();
  const rivals = new Map<Version, Version[]>();
  const left = new Set(versions);
  let [done, total] = [0, 0];

  async function betterThan(version: Version): Promise<Version | undefined> {
    let found;
    for (const rival of rivals.get(version)!) {
      if (await verdicts.isPreferred(rival, version)) found = rival;
      if (found) break;
    }
    options.onProgress({ phase: 'looking', path: version.files[0].path, done: ++done, total });
    return found;
  }
  const bestAbove = (one: Version): Version => {
    while (better.has(one)) one = better.get(one)!;
    return one;
  };

  // A version whose rivals have dropped out meets the next ones, so that a large set ends with one keeper.
  for (let due = versions; due.length > 0;) {
    for (const version of due)
      rivals.set(version, rivalsOf(version, candidatesOf(version), left, options.radius));
    due = due.filter((version) => rivals.get(version)!.length > 0);
    total += due.length;
    const found = await Promise.all(due.map(betterThan));
    for (const [at, version] of due.entries()) {
      // A look has tolerances, so three files could each be preferred to the next.
      if (!found[at] || bestAbove(found[at]) === version) continue;
      better.set(version, found[at]);
      left.delete(version);
    }
    due = [...left].filter((version) => rivals.get(version)!.some((rival) => !left.has(rival)));
  }
  return { better, rivals };
}

/** Each trait once. */
async function advantagesOver(keeper: Version, others: readonly Version[], verdicts: Verdicts) {
  const byTrait = new Map<string, Advantage>();
  for (const other of others)
    for (const one of (await verdicts.advantagesOf(keeper, other)) ?? [])
      byTrait.set(one.trait, one);
  return [...byTrait.values()];
}

export async function confirmCopies(
  versions: readonly Version[],
  options: GroupOptions,
): Promise<CopySet[]> {
  const verdicts = new Verdicts(options.judge);
  const { better, rivals } = await findBetter(versions, verdicts, options);

  const keepers = new Map<Version, Promise<Version>>();
  async function findKeeper(version: Version): Promise<Version> {
    // The pause keeps a long chain off the stack.
    const next = await Promise.resolve(better.get(version));
    const keeper = next && (await keeperOf(next));
    return keeper && (await verdicts.mayReplace(keeper, version)) ? keeper : version;
  }
  function keeperOf(version: Version): Promise<Version> {
    if (!keepers.has(version)) keepers.set(version, findKeeper(version));
    return keepers.get(version)!;
  }

  const found = await Promise.all(versions.map(keeperOf));
  const copiesOf = new Map<Version, Version[]>();
  for (const version of versions) if (found[version.place] === version) copiesOf.set(version, []);
  for (const version of versions)
    if (!copiesOf.has(version)) copiesOf.get(found[version.place]!)!.push(version);

  return Promise.all(
    [...copiesOf].map(async ([keeper, copies]) => {
      const peers = rivals.get(keeper)!.filter((rival) => copiesOf.has(rival));
      const overPeers = await advantagesOver(keeper, peers, verdicts);
      const advantages =
        overPeers.length > 0 ? overPeers : await advantagesOver(keeper, copies, verdicts);
      return { keeper, copies, advantages };
    }),
  );
}
