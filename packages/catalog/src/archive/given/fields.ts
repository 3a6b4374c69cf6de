/** The three kinds of field in an item: facts, metadata and the user's own. */
import { DESCRIPTIVE_FIELDS } from '@iscc-kit/registry';
import { partIn, type Entry, type Item, type Metadata } from '../entry.ts';
import type { CatalogEdition } from '../../match/checks.ts';

export type Field = keyof Metadata;

/** What the Meta-Code is made from. */
export const TITLE_FIELDS: readonly Field[] = ['name', 'description', 'meta'];

/** What changes no code. */
export const PLAIN_FIELDS: readonly Field[] = ['creator', 'thumbnail', ...DESCRIPTIVE_FIELDS];

const sameNames = (fields: readonly Field[]) => fields.map((field) => [field, field] as const);

/** For each field of the metadata, its key in an entry. */
const KEYS: Record<CatalogEdition, ReadonlyMap<Field, string>> = {
  iso: new Map(sameNames([...TITLE_FIELDS, ...PLAIN_FIELDS])),
  v1: new Map([['name', 'title'], ['description', 'extra'], ...sameNames(PLAIN_FIELDS)]),
};

/** What only a reading or the catalog can say. The type sees to it that no field of a record is left out. */
const FACTS: Record<Exclude<keyof Entry, Field | 'title' | 'extra'>, true> = {
  '@context': true,
  '@type': true,
  $schema: true,
  audioPrints: true,
  characters: true,
  containerMark: true,
  datahash: true,
  duration: true,
  edition: true,
  error: true,
  extractor: true,
  features: true,
  filename: true,
  filesize: true,
  fps: true,
  fromFile: true,
  generator: true,
  given: true,
  height: true,
  imagePrints: true,
  iscc: true,
  lookedInside: true,
  mediatype: true,
  metahash: true,
  mode: true,
  modified: true,
  part: true,
  parts: true,
  path: true,
  profile: true,
  readAs: true,
  readBy: true,
  stated: true,
  timeline: true,
  tophash: true,
  units: true,
  untrimmed: true,
  variants: true,
  verified: true,
  warnings: true,
  width: true,
};

/** Whether a name is taken by what only a reading or the catalog can say. */
export const isFact = (key: string) => Object.hasOwn(FACTS, key) || key.startsWith('@');

export const isEmpty = (fields: object) => Object.keys(fields).length === 0;

export function pick(
  metadata: Metadata,
  test: (field: Field, value: unknown) => boolean,
): Metadata {
  const pairs = Object.entries(metadata) as [Field, unknown][];
  return Object.fromEntries(pairs.filter(([field, value]) => test(field, value)));
}

/** An empty description hides the file's, but there is no empty name. */
export const withValues = (metadata: Metadata = {}) =>
  pick(metadata, (field, value) => (value ?? null) !== null && (field !== 'name' || value !== ''));

/** The metadata that an item has a key for, even where its value is `null`. */
export function statedIn(item: Pick<Item, 'edition'>): Metadata {
  const values: Record<string, unknown> = item;
  const pairs = [...KEYS[item.edition]].filter(([, key]) => values[key] !== undefined);
  return Object.fromEntries(pairs.map(([field, key]) => [field, values[key]]));
}

export const shownIn = (item: Pick<Item, 'edition'>) => withValues(statedIn(item));

/** `entry` with this metadata in the place of all that it shows. No code is changed. */
export function showing(entry: Entry, metadata: Metadata): Entry {
  const next: Record<string, unknown> & Entry = { ...entry };
  for (const [field, key] of KEYS[entry.edition]) {
    if (metadata[field] === undefined) delete next[key];
    else next[key] = metadata[field];
  }
  return next;
}

/** No reading gives these. */
export function ownFieldsIn(item: Item): Record<string, unknown> {
  const metadataKeys = new Set(KEYS[item.edition].values());
  const isOurs = (key: string) =>
    key === 'part' ? partIn(item.path, item) !== undefined : Object.hasOwn(FACTS, key);
  return Object.fromEntries(
    Object.entries(item).filter(
      ([key, value]) => value !== undefined && !isOurs(key) && !metadataKeys.has(key),
    ),
  );
}
