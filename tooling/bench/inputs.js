/** Seeded inputs, the same on every machine. */
import { createCipheriv, createHash } from 'node:crypto';
import { appendFileSync, mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export function randomBytes(seed, length) {
  const key = createHash('sha256').update(seed).digest();
  return createCipheriv('aes-256-ctr', key, Buffer.alloc(16)).update(Buffer.alloc(length));
}

/** A function that gives numbers from 0 up to 1. */
export function randomNumbers(seed) {
  let [block, at, count] = [Buffer.alloc(0), 0, 0];
  return () => {
    if (at === block.length) [block, at] = [randomBytes(`${seed} ${count++}`, 4096), 0];
    return block.readUInt32LE((at += 4) - 4) / 2 ** 32;
  };
}

const range = (first, count) =>
  String.fromCodePoint(...Array.from({ length: count }, (_, i) => first + i));

/** Letters with the frequent ones first, the longest word, and what stands between words and sentences. */
const SCRIPTS = {
  English: ['etaoinshrdlcumwfgypbvkjxqz', 9, ' ', '. '],
  Cyrillic: ['оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъё', 10, ' ', '. '],
  'accented Latin': ['eaéinstrèulàoçdcümpöñřčêgvąłő', 9, ' ', '. '],
  CJK: [range(0x3041, 80) + range(0x4e00, 3000), 3, '', '。'],
};
export const SCRIPT_NAMES = Object.keys(SCRIPTS);

/** Sentences of made-up words, in which a few words and letters are common and most are rare. */
export function prose(script, bytes, seed = script) {
  const [letters, longest, space, stop] = SCRIPTS[script];
  const random = randomNumbers(seed);
  const pick = (items) => items[Math.floor(items.length * random() ** 3)];
  const some = (most, make) => Array.from({ length: 1 + Math.floor(random() * most) }, make);
  const words = Array.from({ length: Math.min(30_000, bytes / 10) }, () =>
    some(longest, () => pick(letters)).join(''),
  );
  const sentences = [];
  for (let size = 0; size < bytes; size += Buffer.byteLength(sentences.at(-1))) {
    const sentence = some(24, () => pick(words)).join(space);
    sentences.push(
      sentence[0].toUpperCase() + sentence.slice(1) + stop + (random() < 0.15 ? '\n\n' : ''),
    );
  }
  return sentences.join('');
}

/** Writes `count` pieces to a new file, and gives its path. */
export function save(folder, name, pieceAt, count = 1) {
  const path = join(folder, name);
  writeFileSync(path, '');
  for (let index = 0; index < count; index++) appendFileSync(path, pieceAt(index));
  return path;
}

export const SMALL_COUNT = 10_000;
export const smallText = (at) => prose('English', 2400, `small ${at}`);

/** A new folder of 10,000 texts, by default distinct ones of 2.4 kB. */
export function smallTexts(scratch, textAt = smallText) {
  const folder = mkdtempSync(join(scratch, 'small-'));
  for (let at = 0; at < SMALL_COUNT; at++) writeFileSync(join(folder, `t${at}.txt`), textAt(at));
  return folder;
}

/** Soft shapes under a little grain, which costs a JPEG decoder about what a photo does. */
export async function photo(seed, width, height) {
  const { default: sharp } = await import('sharp');
  const coarse = { raw: { width: 32, height: 24, channels: 3 } };
  const pixels = await sharp(randomBytes(seed, 32 * 24 * 3), coarse)
    .resize(width, height)
    .raw()
    .toBuffer();
  const grain = randomBytes(`${seed} grain`, width * height);
  for (let at = 0; at < pixels.length; at++)
    pixels[at] = 0.92 * pixels[at] + (grain[(at / 3) | 0] >> 4);
  return sharp(pixels, { raw: { width, height, channels: 3 } })
    .jpeg({ quality: 88 })
    .toBuffer();
}
