/** Compares what two files hold beside their content. */
import { IsccError } from '@iscc-kit/codec';
import type { Extra } from '@iscc-kit/registry';
import { unchecked, type Difference } from './difference.ts';
import { areSamePictures, FINE_PIXELS, pictureOf, type Picture } from './picture/index.ts';
import { compareSounds } from './recording/index.ts';
import { areSameTexts } from './text/equal.ts';
import { tidy } from './text/layout.ts';
import type { View } from './view.ts';

type Of<Kind extends Extra['kind']> = Extract<Extra, { kind: Kind }>;

/** Gives the view of an embedded file. */
export type Opener = (bytes: Uint8Array) => Promise<View>;

const ofKind = <Kind extends Extra['kind']>({ extras }: Pick<View, 'extras'>, kind: Kind) =>
  extras.filter((extra): extra is Of<Kind> => extra.kind === kind);

const areEqualBytes = (a: Uint8Array, b: Uint8Array) =>
  a.length === b.length && a.every((byte, at) => byte === b[at]);

const differing = (what: string): Difference => ({
  type: 'extras',
  what,
  summary: `other ${what}`,
});

/** The names under which the two lists hold something else. */
function namesThatDiffer<E extends { what: string }>(
  a: E[],
  b: E[],
  areSame: (a: E[], b: E[]) => boolean,
) {
  const named = (extras: E[], name: string) => extras.filter(({ what }) => what === name);
  const names = new Set([...a, ...b].map(({ what }) => what));
  return [...names].filter((name) => !areSame(named(a, name), named(b, name)));
}

const pairwise =
  <E>(areSame: (a: E, b: E) => boolean) =>
  (a: E[], b: E[]) =>
    a.length === b.length && a.every((one, at) => areSame(one, b[at]!));

const joined = (extras: Of<'text'>[]) => tidy(extras.map(({ text }) => text).join('\n'));

const areEqualMarkup = pairwise<Of<'markup'>>((a, b) => a.text === b.text);

const keepsEssentials = (a: Of<'markup'>[], b: Of<'markup'>[]) =>
  (a.length > 0 && b.length > 0) || ![...a, ...b].some(({ essential }) => essential);

type Embedded = Of<'picture'>;

function areCopies(a: Embedded, b: Embedded): boolean {
  if ('bytes' in a) return 'bytes' in b && areEqualBytes(a.bytes, b.bytes);
  return (
    'raster' in b &&
    a.raster.width === b.raster.width &&
    areEqualBytes(a.raster.data, b.raster.data)
  );
}

/** Undefined if it can't be decoded, or holds more than one picture. */
async function decode(embedded: Embedded, open: Opener): Promise<Picture | undefined> {
  if ('raster' in embedded) return pictureOf(embedded.raster, FINE_PIXELS);
  try {
    const { shown, extras, doubt } = await open(embedded.bytes);
    return shown?.mode === 'image' && extras.length === 0 && !doubt ? shown.picture : undefined;
  } catch (error) {
    if (!(error instanceof IsccError) || error.code === 'ABORTED') throw error;
    return undefined;
  }
}

/** A picture that comes again, as a logo does on each page, counts once: formats differ in how they repeat it. */
function distinct(pictures: readonly Embedded[]): Embedded[] {
  const all: Embedded[] = [];
  for (const picture of pictures)
    if (!all.some((one) => areCopies(one, picture))) all.push(picture);
  return all;
}

/** In their order, since the same pictures in other places make another document. */
async function comparePictures(a: View, b: View, open: Opener): Promise<Difference[]> {
  const [own = [], others = []] = [a, b].map((view) => distinct(ofKind(view, 'picture')));
  if (own.length !== others.length) return [differing('pictures')];
  for (const [at, one] of own.entries()) {
    if (areCopies(one, others[at]!)) continue;
    const [first, second] = [await decode(one, open), await decode(others[at]!, open)];
    if (!first || !second) return [unchecked("an embedded picture can't be compared")];
    if (!areSamePictures(first, second)) return [differing('pictures')];
  }
  return [];
}

export async function compareExtras(a: View, b: View, open: Opener): Promise<Difference[]> {
  const both = <Kind extends Extra['kind']>(kind: Kind) =>
    [ofKind(a, kind), ofKind(b, kind)] as const;
  const sameSound = pairwise<Of<'sound'>>(
    (one, two) => compareSounds(one.fingerprint, two.fingerprint).length === 0,
  );
  const names = [
    ...namesThatDiffer(...both('text'), (one, two) => areSameTexts(joined(one), joined(two))),
    ...namesThatDiffer(
      ...both('data'),
      pairwise((one, two) => areEqualBytes(one.bytes, two.bytes)),
    ),
    ...namesThatDiffer(
      ...both('markup'),
      a.mediaType === b.mediaType ? areEqualMarkup : keepsEssentials,
    ),
    ...(sameSound(...both('sound')) ? [] : ['sound']),
  ];
  return [...names.map(differing), ...(await comparePictures(a, b, open))];
}
