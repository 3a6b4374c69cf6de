/** The changed file is another text that quotes the work. */
import { edit, paragraphs, stretches } from '../prose.js';
import { ORIGINAL, sampleOf, seeded } from '../samples.js';

/** The words quoted, and the share of them that is edited. */
const QUOTES = {
  '50 words quoted': [50, 0],
  '100 words quoted': [100, 0],
  '200 words quoted': [200, 0],
  '400 words quoted': [400, 0],
  '400 words quoted, 2% edited': [400, 0.02],
  '400 words quoted, 10% edited': [400, 0.1],
};

const sample = (work, change, words) =>
  sampleOf({ work }, change, Buffer.from(paragraphs(words)), {
    filename: 'text.txt',
    granular: true,
    v1: false,
  });

export async function* samples() {
  const all = stretches([1000]);
  const frame = all.find(({ book }) => book === 'de').words;
  for (const [at, { work, words }] of all
    .filter(({ book }) => book === 'fortunes' || book === 'jargon')
    .entries()) {
    yield sample(work, ORIGINAL, words);
    if (at % 3) continue;
    for (const [change, [length, share]] of Object.entries(QUOTES)) {
      const chance = seeded(`${work} ${change}`);
      const [from, place] = [chance.below(words.length - length), 100 + chance.below(200)];
      const quote = edit(words.slice(from, from + length), share, chance);
      yield sample(work, change, frame.slice(0, 400).toSpliced(place, 0, ...quote));
    }
  }
}
