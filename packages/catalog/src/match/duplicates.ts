import { checkArray, checkObject, checkOptions, checkString } from '@iscc-kit/codec/check';
import { candidatePlacesIn, nearestFirst } from './candidates.ts';
import { largestFirst, orderOf } from './largest-first.ts';
import { PackedPrintSets } from './packed-print-sets.ts';
import { printsOf, type Coded } from './prints.ts';
import {
  areDuplicates,
  distancesOf,
  matchesIn,
  printSetOf,
  type Distances,
  type PrintSet,
} from './relation.ts';
import { checkRadius } from '@iscc-kit/prints';

/** A record with a path. */
interface File extends Coded {
  readonly path: string;
  readonly filesize?: number;
}

export interface Group<F> {
  /** What the codes of every two of its files say. `same content` is no proof: look-alikes have it too. */
  kind: 'identical' | 'same data' | 'same content';
  /** The largest first. The others have their distances from it. */
  files: (F & { distances?: Distances; identicalTo?: string })[];
}

/** Files with the same bytes. They are matched as one, however many there are. */
interface Copies<F> {
  readonly place: number;
  readonly printSet: PrintSet;
  readonly files: readonly F[];
}

/** The sets of copies, the largest first. A million would fill a gigabyte as objects, so each is made when asked for. */
function gatherCopies<F extends File>(files: readonly F[]) {
  const printSets = new PackedPrintSets(files.length);
  // The first word of each file's Instance-Code, or 0.
  const keys = new Int32Array(files.length);
  for (let at = 0; at < files.length; at++) {
    const prints = printsOf(files[at]!);
    printSets.push(prints);
    keys[at] = prints.find(({ type }) => type === 'instance')?.words[0] ?? 0;
  }

  const firsts = new Uint32Array(files.length);
  const further = new Map<number, F[]>();
  // A hash table of the first file of each set: the latest for each slot, and the one before each.
  const latest = new Int32Array(files.length).fill(-1);
  const before = new Int32Array(files.length);
  const wholePrintSetAt = (at: number) => printSetOf(printsOf(files[at]!));
  const areCopies = (a: number, b: number) =>
    keys[a] === keys[b] && matchesIn('instance', wholePrintSetAt(a), wholePrintSetAt(b));
  let count = 0;
  for (const at of orderOf(files)) {
    const slot = (keys[at]! >>> 0) % files.length;
    const hasInstance = keys[at] !== 0 || wholePrintSetAt(at).instance !== undefined;
    let known = hasInstance ? latest[slot]! : -1;
    while (known >= 0 && !areCopies(known, at)) known = before[known]!;
    if (known < 0) firsts[count++] = at;
    else if (!further.get(known)?.push(files[at]!)) further.set(known, [files[at]!]);
    if (known < 0 && hasInstance) [before[at], latest[slot]] = [latest[slot]!, at];
  }

  const printSetAt = (place: number) => printSets.at(firsts[place]!);
  function copiesAt(place: number): Copies<F> {
    const first = firsts[place]!;
    return {
      place,
      printSet: printSetAt(place),
      files: [files[first]!, ...(further.get(first) ?? [])],
    };
  }
  return { count, printSetAt, copiesAt };
}

function describe<F extends File>(members: readonly Copies<F>[], radius?: number): Group<F> {
  const first = members[0]!;
  const sharesData = (a: Copies<F>) =>
    members.every((b) => matchesIn('data', a.printSet, b.printSet, radius));
  const files: Group<F>['files'] = [];
  for (const { printSet, files: copies } of members) {
    for (const [at, file] of copies.entries()) {
      // A copy made by spreading is many times as slow to add a field to.
      const described: Group<F>['files'][number] = Object.assign({}, file);
      if (file !== first.files[0]) described.distances = distancesOf(first.printSet, printSet);
      if (at > 0) described.identicalTo = copies[0]!.path;
      files.push(described);
    }
  }
  const kind =
    members.length === 1 ? 'identical' : members.every(sharesData) ? 'same data' : 'same content';
  return { kind, files: files.toSorted(largestFirst) };
}

/**
 * Groups the files whose codes match, and so may be the same work. Every two files of a group match each other, so a series
 * of small changes doesn't join its two ends. A file is in at most one group.
 */
export function findDuplicates<F extends File>(
  files: readonly F[],
  options: { radius?: number } = {},
): Group<F>[] {
  checkArray('files', files);
  checkOptions(options, ['radius']);
  for (const file of files) {
    checkObject('a file', file);
    checkString("a file's path", file.path);
    checkArray("a file's units", file.units);
  }
  const { radius } = options;
  if (radius !== undefined) checkRadius(radius);

  const { count, printSetAt, copiesAt } = gatherCopies(files);
  const grouped = new Uint8Array(count);
  const isFree = (place: number) => grouped[place] === 0;
  const placesNear = candidatePlacesIn({ count, printSetAt, isFree }, radius);
  const groups: Group<F>[] = [];
  for (let place = 0; place < count; place++) {
    if (!isFree(place)) continue;
    const others = new Set(placesNear(place));
    others.delete(place);
    grouped[place] = 1;
    const leader = copiesAt(place);
    const members = [leader];
    // So that an outlier, taken first, doesn't shut out the close ones.
    for (const candidate of nearestFirst(leader, [...others].map(copiesAt))) {
      if (!members.every(({ printSet }) => areDuplicates(printSet, candidate.printSet, radius)))
        continue;
      grouped[candidate.place] = 1;
      members.push(candidate);
    }
    if (members.length > 1 || leader.files.length > 1) groups.push(describe(members, radius));
  }
  return groups;
}
