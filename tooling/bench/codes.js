/** Seeded codes for the catalog's cases, and the linear scan that they are compared with. */
import assert from 'node:assert/strict';
import { encodeUnit, parse } from '@iscc-kit/codec';
import { randomBytes, randomNumbers } from './inputs.js';

export const SPREADS = ['uniform', 'clustered'];

/**
 * `count` codes of `size` bytes, in a row. Clustered ones are in families of 1 to `largest`, mostly
 * small, whose members differ from a centre in up to 3 of each 64 bits.
 */
export function makeCodes(seed, spread, count, size, largest) {
  const bytes = randomBytes(seed, count * size);
  if (spread === 'uniform') return bytes;
  const random = randomNumbers(seed);
  const below = (limit) => Math.floor(random() * limit);
  for (let centre = 0, end; centre < count; centre = end) {
    end = Math.min(count, centre + Math.floor((largest + 1) ** (random() ** 2)));
    for (let member = centre + 1; member < end; member++) {
      for (let at = 0; at < size; at++) bytes[member * size + at] = bytes[centre * size + at];
      for (let at = member * size; at < (member + 1) * size; at += 8) {
        for (let flips = below(4); flips > 0; flips--) bytes[at + below(8)] ^= 1 << below(8);
      }
    }
  }
  return bytes;
}

export const wordsOf = (bytes) => new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);

export function ones(word) {
  word -= (word >>> 1) & 0x55555555;
  word = (word & 0x33333333) + ((word >>> 2) & 0x33333333);
  return Math.imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The codes, of `step` words each, whose first 64 bits are within `radius` of those of code `query`. */
export function scan(words, step, query, radius) {
  const [first, second, found] = [words[step * query], words[step * query + 1], []];
  for (let at = 0; at < words.length; at += step) {
    if (ones(words[at] ^ first) + ones(words[at + 1] ^ second) <= radius) found.push(at / step);
  }
  return found;
}

const TYPES = [
  { mainType: 'META' },
  { mainType: 'CONTENT', subType: 'TEXT' },
  { mainType: 'DATA' },
  { mainType: 'INSTANCE' },
];

const DIGITS = Buffer.from('ABCDEFGHIJKLMNOPQRSTUVWXYZ234567');

/** As `encodeUnit` for 256 bits, which would take longer for a million entries than what is measured. */
function spellerOf(type, bodies) {
  const first = encodeUnit(type, bodies.subarray(0, 32), 256);
  const text = Buffer.from(first);
  const headerEnd = parse(first).header[1];
  function spell(id) {
    // The prefix and three digits are the header's alone. Its last bit is left.
    let [held, bits, to] = [headerEnd, 1, 8];
    for (let at = 32 * id; at < 32 * id + 32; at++) {
      held = (held << 8) | bodies[at];
      for (bits += 8; bits >= 5; bits -= 5) text[to++] = DIGITS[(held >> (bits - 5)) & 31];
    }
    text[to] = DIGITS[(held << (5 - bits)) & 31];
    return text.toString('latin1');
  }
  assert.equal(spell(0), first);
  return spell;
}

/** Documents with four units of 256 bits. `spread` is that of their Text-Codes; the rest are uniform. */
export function makeEntries(spread, count) {
  const bodies = TYPES.map(({ mainType }) =>
    makeCodes(mainType, mainType === 'CONTENT' ? spread : 'uniform', count, 32, 100),
  );
  const spellers = TYPES.map((type, at) => spellerOf(type, bodies[at]));
  // Each string is in one piece, as those are that come from a file or a database.
  const entryAt = (id) => ({
    path: ['/documents/', String(id).padStart(7, '0'), '.txt'].join(''),
    id,
    filesize: 1000 + ((id * 7919) % 100_000),
    units: spellers.map((spell) => spell(id)),
  });
  const entries = Array.from({ length: count }, (_, id) => entryAt(id));
  return { entries, text: wordsOf(bodies[1]), data: wordsOf(bodies[2]) };
}
