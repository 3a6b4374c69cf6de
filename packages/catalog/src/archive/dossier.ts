/** All that a catalog knows of one path in one edition, and the ways in which that changes. None of them forgets an entry. */
import { isDeepStrictEqual } from 'node:util';
import { basename } from 'node:path';
import {
  checkArray,
  checkObject,
  checkOneOf,
  invalidArgument,
  isObject,
} from '@iscc-kit/codec/check';
import { DESCRIPTIVE_FIELDS } from '@iscc-kit/registry';
import { IsccError } from '@iscc-kit/codec';
import { partPath } from 'iscc-kit';
import { withoutPassages } from '@iscc-kit/prints';
import { partIn, toItem, type Entry, type Item } from './entry.ts';
import { CATALOG_EDITIONS, checkPath, type CatalogEdition } from '../match/checks.ts';
import { haveSameBytes } from './same-bytes.ts';
import { errorOf } from './failure.ts';

const REASONS = ['changed', 'read again', 'unreadable', 'vanished', 'moved', 'replaced'] as const;

/** An entry that is no longer the current one. */
export interface Past {
  /** When it ended, in ISO 8601. */
  readonly time: string;
  readonly reason: (typeof REASONS)[number];
  /** As it was, with the path that it had. */
  readonly entry: Entry;
}

export interface Key {
  readonly path: string;
  readonly edition: CatalogEdition;
}

/** A file's bytes by their codes and hash, and the time at which it had them. */
export type Hash = Pick<Entry, 'units' | 'datahash' | 'tophash' | 'filesize' | 'modified'>;

export interface Dossier extends Key {
  /** Absent once the entry of a vanished file has been dropped. */
  readonly current?: Item;
  /** The oldest first. */
  readonly history: readonly Past[];
  /** Of a file that fails and never had an entry. A locked or damaged file can rot too. */
  readonly hash?: Hash;
}

export const emptyDossier = ({ path, edition }: Key): Dossier => ({ path, edition, history: [] });

export const entryIn = ({ current }: Dossier) => (current?.error ? undefined : current);

/** The current entry, or for a file that is unreadable or gone, the last that it had. */
export const lastGoodIn = (dossier: Dossier) => entryIn(dossier) ?? dossier.history.at(-1)?.entry;

/** For a part, the path of the file that it is in. For any other, its own. */
export function fileOf({
  path,
  current,
  history,
}: Pick<Dossier, 'path'> & Partial<Dossier>): string {
  const part = partIn(path, current ?? history?.at(-1)?.entry);
  return part === undefined ? path : path.slice(0, -partPath('', part).length);
}

export const isPart = (dossier: Dossier) => fileOf(dossier) !== dossier.path;

/** The hash that `verify` compares a file with. */
export const knownBytesIn = (dossier: Dossier) => lastGoodIn(dossier) ?? dossier.hash;

/** Passages are many times as large as the rest of an entry, so they stay only with the last good one. */
export function trimmed(dossier: Dossier): Dossier {
  const lastGood = lastGoodIn(dossier);
  const history = dossier.history.map((past) =>
    past.entry === lastGood ? past : { ...past, entry: withoutPassages(past.entry) },
  );
  return { ...dossier, history };
}

export function ending(dossier: Dossier, reason: Past['reason'], time: string): readonly Past[] {
  const entry = entryIn(dossier);
  return entry ? [...dossier.history, { time, reason, entry }] : dossier.history;
}

/** How and when an entry was made, and what it is found by. These say nothing more of its file. */
const BOOKKEEPING = [
  'modified',
  'verified',
  'extractor',
  'readAs',
  'lookedInside',
  'containerMark',
  'fromFile',
  'audioPrints',
  'imagePrints',
  'generator',
  '$schema',
] as const;

/** In no code, and not given by every release or reading. An entry doesn't end by gaining them. */
const SUPPLEMENTARY = [...DESCRIPTIVE_FIELDS, 'thumbnail'] as const;

export function sayTheSame(earlier: Entry, next: Entry): boolean {
  const prints = earlier.mode === 'video' ? (['timeline', 'features'] as const) : [];
  const ignored = [
    ...BOOKKEEPING,
    ...SUPPLEMENTARY.filter((field) => !earlier[field]),
    ...prints.filter((field) => !earlier[field] || !next[field]),
  ];
  const blank = Object.fromEntries(ignored.map((field) => [field, undefined]));
  // A warning's words may change from release to release.
  const substanceOf = (entry: Entry): unknown =>
    JSON.parse(
      JSON.stringify({ ...entry, ...blank, warnings: entry.warnings?.map(({ code }) => code) }),
    );
  return isDeepStrictEqual(substanceOf(earlier), substanceOf(next));
}

function whyReplaced(earlier: Entry, next: Item): Past['reason'] {
  if (next.error) return 'unreadable';
  const isSame = haveSameBytes(earlier, next);
  if (isSame === undefined) return 'replaced';
  return isSame ? 'read again' : 'changed';
}

export function withItem(dossier: Dossier, next: Item, time: string): Dossier {
  const earlier = entryIn(dossier);
  // A failure has no code of any profile, so it passes on the one that the file had.
  const profile = dossier.current?.profile;
  if (next.error && !next.profile && profile) return withItem(dossier, { ...next, profile }, time);
  if (!earlier) return trimmed({ ...dossier, current: next });
  // A verification is of the bytes, and holds while they do.
  const isVerified =
    !next.error &&
    !next.verified &&
    earlier.verified?.status === 'ok' &&
    haveSameBytes(earlier, next);
  const current = isVerified ? { ...next, verified: earlier.verified } : next;
  if (!next.error && sayTheSame(earlier, next)) return { ...dossier, current };
  return trimmed({
    ...dossier,
    current,
    history: ending(dossier, whyReplaced(earlier, next), time),
  });
}

export const dropped = (dossier: Dossier, time: string): Dossier =>
  trimmed({ ...emptyDossier(dossier), history: ending(dossier, 'vanished', time) });

/** Both histories in the order of time, with nothing twice. */
export function withHistory(dossier: Dossier, more: readonly Past[]): Dossier {
  if (more.length === 0) return dossier;
  const keyOf = ({ time, reason, entry }: Past) =>
    JSON.stringify([time, reason, entry.path, entry.units]);
  const all = new Map([...dossier.history, ...more].map((past) => [keyOf(past), past]));
  return trimmed({
    ...dossier,
    history: [...all.values()].sort((a, b) => Date.parse(a.time) - Date.parse(b.time)),
  });
}

/** `item` under another path. Its codes stay, and so does its title. */
export function renamed<T extends Item>(item: T, path: string): T {
  if (item.error) {
    const error = errorOf(item);
    if (error.subject !== item.path) return { ...item, path };
    return { ...item, path, error: IsccError.from(error, { subject: path }).toJSON() };
  }
  return {
    ...item,
    path,
    ...(item.filename === basename(item.path) && { filename: basename(path) }),
  };
}

/** An item with its history, as it is stored and exported. A dropped one has no more than its key. */
export type Line = (Item | (Key & { '@dropped': true })) & {
  '@history'?: readonly Past[];
  '@hash'?: Hash;
};

export function toLine({ path, edition, current, history, hash }: Dossier): Line {
  if (!current) return { '@dropped': true, path, edition, '@history': history };
  if (history.length > 0) return { ...current, '@history': history };
  return current.error && hash ? { ...current, '@hash': hash } : current;
}

export function fromLine(line: Line): Dossier {
  const { path, edition } = line;
  if ('@hash' in line) {
    const { '@hash': hash, ...item } = line;
    return { ...fromLine(item), hash };
  }
  if (!('@history' in line)) return { path, edition, current: line as Item, history: [] };
  const { '@history': history = [], ...item } = line;
  return { path, edition, current: '@dropped' in item ? undefined : item, history };
}

function toPast(past: unknown): Past {
  if (!isObject(past) || typeof past.time !== 'string' || Number.isNaN(Date.parse(past.time))) {
    throw invalidArgument('an earlier entry', '{ time, reason, entry }', past);
  }
  checkOneOf("an earlier entry's reason", past.reason, REASONS);
  const entry = toItem(past.entry);
  if (entry.error) throw invalidArgument('an earlier entry', 'no failure', past.entry);
  return { time: past.time, reason: past.reason, entry };
}

/** Checks a line from outside, and fills in what it implies. */
export function toDossier(line: unknown): Dossier {
  if (isObject(line) && '@hash' in line) {
    const { '@hash': hash, ...rest } = line;
    checkObject('@hash', hash);
    toItem({ ...(hash as object), path: line.path });
    return { ...toDossier(rest), hash: hash as Hash };
  }
  if (!isObject(line) || !('@history' in line || '@dropped' in line)) return fromLine(toItem(line));
  const { '@history': given, '@dropped': isDropped, ...item } = line;
  checkArray('@history', given);
  const history = (given as unknown[]).map(toPast);
  if (!isDropped) return { ...fromLine(toItem(item)), history };
  const { path, edition } = item;
  checkPath(path);
  checkOneOf('edition', edition, CATALOG_EDITIONS);
  return { path, edition, history };
}

/** Notes that the file no longer has its entry's bytes, so that every later sync reports it too. */
export function withCorruption(dossier: Dossier, time: string): Dossier | undefined {
  const entry = entryIn(dossier);
  return entry && { ...dossier, current: { ...entry, verified: { time, status: 'corrupt' } } };
}
