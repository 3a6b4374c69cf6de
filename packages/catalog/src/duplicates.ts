import { checkArray, checkObject, checkOptions, checkString } from '@iscc-kit/codec/check';
import { areDuplicates, candidatesIn, nearestFirst } from './candidates.ts';
import { printsOf, type Coded } from './prints.ts';
import { distancesOf, matchesIn, profileOf, type Distances, type Profile } from './relation.ts';
import { checkRadius } from './thresholds.ts';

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
  readonly profile: Profile;
  readonly files: F[];
  /** The last ones before these whose Instance-Code starts with the same word. */
  readonly alike?: Copies<F>;
  grouped: boolean;
}

function gatherCopies<F extends File>(files: readonly F[]): Copies<F>[] {
  const all: Copies<F>[] = [];
  const byInstance = new Map<number, Copies<F>>();
  for (const file of files) {
    const profile = profileOf(printsOf(file).filter(({ type }) => type !== 'meta'));
    const key = profile.instance?.words[0];
    const last = key === undefined ? undefined : byInstance.get(key);
    let known = last;
    while (known && !matchesIn('instance', known.profile, profile)) known = known.alike;
    if (known) known.files.push(file);
    else {
      const copies = { profile, files: [file], alike: last, grouped: false };
      all.push(copies);
      if (key !== undefined) byInstance.set(key, copies);
    }
  }
  return all;
}

function describe<F extends File>(members: readonly Copies<F>[], radius?: number): Group<F> {
  const first = members[0]!;
  const sharesData = (a: Copies<F>) =>
    members.every((b) => matchesIn('data', a.profile, b.profile, radius));
  const files = members.flatMap(({ profile, files: copies }) =>
    copies.map((file, at) => ({
      ...file,
      ...(file !== first.files[0] && { distances: distancesOf(first.profile, profile) }),
      ...(at > 0 && { identicalTo: copies[0]!.path }),
    })),
  );
  const kind =
    members.length === 1 ? 'identical' : members.every(sharesData) ? 'same data' : 'same content';
  return { kind, files: files.sort(largestFirst) };
}

const largestFirst = (a: File, b: File) =>
  (b.filesize ?? 0) - (a.filesize ?? 0) || (a.path < b.path ? -1 : Number(a.path > b.path));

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

  const all = gatherCopies(files.toSorted(largestFirst));
  const candidatesOf = candidatesIn(all, radius);
  const groups: Group<F>[] = [];
  for (const [place, leader] of all.entries()) {
    if (leader.grouped) continue;
    leader.grouped = true;
    const members = [leader];
    const candidates = candidatesOf(place).filter((one) => !one.grouped);
    // So that an outlier, taken first, doesn't shut out the close ones.
    for (const candidate of nearestFirst(leader, candidates)) {
      if (!members.every(({ profile }) => areDuplicates(profile, candidate.profile, radius)))
        continue;
      candidate.grouped = true;
      members.push(candidate);
    }
    if (members.length > 1 || leader.files.length > 1) groups.push(describe(members, radius));
  }
  return groups;
}
