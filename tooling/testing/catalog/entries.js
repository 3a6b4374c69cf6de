/** Units at chosen distances. The codec is imported by path, as its own tests depend on this package. */
import { encodeUnit } from '../../../packages/codec/dist/index.js';
import { encodeComponent } from '../../../packages/codec/dist/v1.js';
import { seededBytes } from '../properties.js';

const TYPES = {
  meta: { mainType: 'META' },
  text: { mainType: 'CONTENT', subType: 'TEXT' },
  image: { mainType: 'CONTENT', subType: 'IMAGE' },
  data: { mainType: 'DATA' },
  instance: { mainType: 'INSTANCE' },
};

export const range = (from, to) => Array.from({ length: to - from }, (_, at) => from + at);

/** The 256 bits of a seed, with those at `flips` turned over. */
export function bodyOf(seed, flips = []) {
  const body = seededBytes(seed, 32);
  for (const bit of flips) body[bit >> 3] ^= 0x80 >> (bit & 7);
  return body;
}

export const isoUnit = (type, body, bits = 256) => encodeUnit(TYPES[type], body, bits);
export const v1Unit = (type, body, partial = false) =>
  encodeComponent({ ...TYPES[type], partial }, body);

/** An `iso` entry. Its Data- and Instance-Code follow from its path, unless `bodies` has them. */
export function entryOf(path, bodies = {}, bits = 256) {
  // As UTF-8, all lone surrogates would be one seed.
  const seed = JSON.stringify(path);
  const all = { data: bodyOf(`data ${seed}`), instance: bodyOf(`instance ${seed}`), ...bodies };
  const units = Object.keys(TYPES)
    .filter((type) => all[type])
    .map((type) => isoUnit(type, all[type], bits));
  return { path, edition: 'iso', units };
}

export async function listOf(catalog, options) {
  const items = [];
  for await (const item of catalog.list(options)) items.push(item);
  return items;
}

export const pathsIn = async (catalog, options) =>
  (await listOf(catalog, options)).map(({ path }) => path);

/** Made-up words, 6 characters with the space. */
export const proseOf = (seed, length) =>
  Array.from(seededBytes(seed, length), (byte, at) =>
    at % 6 === 5 ? ' ' : String.fromCharCode(97 + (byte % 26)),
  ).join('');
