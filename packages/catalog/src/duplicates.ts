import { checkArray, checkObject, checkOptions, checkString } from '@iscc-kit/codec/check';
import { neighboursIn } from './hamming/neighbours.ts';
import { headOf, printsOf, type Coded, type Print } from './prints.ts';
import {
  distancesOf,
  matchesIn,
  printsIn,
  profileOf,
  type Distances,
  type Profile,
} from './relation.ts';
import { checkRadius, thresholdOf } from './thresholds.ts';

/** A record with a path. */
interface File extends Coded {
  readonly path: string;
  readonly filesize?: number;
}

export interface Group<F> {
  /** What holds for every two of its files. */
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

/** A function that gives those whose first 64 bits of `role` are near those of the one at a place. */
function neighboursBy<F>(role: 'content' | 'data', all: readonly Copies<F>[], radius?: number) {
  const byKind = new Map<number, { owners: Copies<F>[]; prints: Print[] }>();
  // The prints of one file are of one kind, and stand in a row from its position on.
  const positions = Uint32Array.from(all, (copies) => {
    const prints = printsIn(role, copies.profile);
    if (!prints[0]) return 0;
    const members = byKind.get(prints[0].kind) ?? { owners: [], prints: [] };
    byKind.set(prints[0].kind, members);
    members.owners.push(...prints.map(() => copies));
    return members.prints.push(...prints) - prints.length;
  });
  const finders = new Map<number, (position: number) => Copies<F>[]>();
  for (const [kind, { owners, prints }] of byKind) {
    const heads = BigUint64Array.from(prints, headOf);
    const near = neighboursIn(heads, thresholdOf(prints[0]!.type, radius).radius);
    finders.set(kind, (position) => near(position).map((other) => owners[other]!));
  }
  return (place: number): Copies<F>[] =>
    printsIn(role, all[place]!.profile).flatMap(({ kind }, at) =>
      finders.get(kind)!(positions[place]! + at),
    );
}

/** Content decides where both have it: two documents that embed the same large font share most bytes. */
function areDuplicates(a: Profile, b: Profile, radius?: number): boolean {
  return matchesIn(a.content && b.content ? 'content' : 'data', a, b, radius);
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
 * Groups the files that are the same work. Every two files of a group match each other, so a series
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
  const [byContent, byData] = [
    neighboursBy('content', all, radius),
    neighboursBy('data', all, radius),
  ];
  const groups: Group<F>[] = [];
  for (const [place, leader] of all.entries()) {
    if (leader.grouped) continue;
    leader.grouped = true;
    const members = [leader];
    const candidates = [...byContent(place), ...byData(place)].filter((one) => !one.grouped);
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

/** So that an outlier, taken first, doesn't shut out the close ones. */
function nearestFirst<F>(leader: Copies<F>, candidates: readonly Copies<F>[]): Copies<F>[] {
  const ranked = [...new Set(candidates)].map((candidate) => {
    const { content, data } = distancesOf(leader.profile, candidate.profile);
    const { distance = 0, bits = 1 } = content ?? data ?? {};
    return { candidate, share: distance / bits };
  });
  return ranked.sort((a, b) => a.share - b.share).map(({ candidate }) => candidate);
}
