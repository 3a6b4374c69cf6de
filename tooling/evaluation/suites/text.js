import { readFileSync } from 'node:fs';
import { docxOf, htmlOf, pdfOf } from '../../bench/documents.js';
import { edit, paragraphs, reference, stretches, wordsOf } from '../prose.js';
import { ORIGINAL, sampleOf, seeded } from '../samples.js';
import { filesOf } from '../sources.js';

/** Its editions share commands and tables, and it is cut both by length and by section. */
const MANUAL = 'Debian Reference';

const plain = (words) => ['txt', paragraphs(words)];
const edited = (share) => (words, chance) => plain(edit(words, share, chance));
/** The font has only ASCII, so other texts get no PDF. */
const pdf = (words) =>
  /[^ -~]/.test(words.join('')) ? undefined : ['pdf', pdfOf(paragraphs(words))];
const withHeaders = (words) =>
  words.flatMap((word, at) => (at % 500 ? word : [`Collected Papers, page ${at / 500 + 1}`, word]));

const CHANGES = {
  HTML: (words) => ['html', htmlOf(paragraphs(words))],
  Markdown: (words) => [
    'md',
    paragraphs(words.map((word, at) => (at % 40 ? word : `[${word}](page-${at}.html)`))),
  ],
  DOCX: (words) => ['docx', docxOf(paragraphs(words))],
  PDF: pdf,
  'PDF with page headers': (words) => pdf(withHeaders(words)),
  'UTF-16': (words) => ['txt', Buffer.from(`\uFEFF${paragraphs(words)}`, 'utf16le')],
  'Latin-1, CRLF': (words) => [
    'txt',
    Buffer.from(paragraphs(words).replaceAll('\n', '\r\n'), 'latin1'),
  ],
  '1% of words edited': edited(0.01),
  '2% of words edited': edited(0.02),
  '5% of words edited': edited(0.05),
  '10% of words edited': edited(0.1),
  'Last 10% cut': (words) => plain(words.slice(0, 0.9 * words.length)),
  '30% of words edited': edited(0.3),
  'Second half cut': (words) => plain(words.slice(0, words.length / 2)),
};

const sample = (work, change, [extension, content]) =>
  sampleOf(work, change, Buffer.from(content), { filename: `text.${extension}` });

function sections(language) {
  const parts = reference(language).split(/^(\d+\.\d+)\.\s/m);
  return new Map(parts.flatMap((part, at) => (at % 2 ? [[part, wordsOf(parts[at + 1])]] : [])));
}

async function* translations() {
  const german = sections('de');
  for (const [number, words] of sections('en')) {
    if (words.length < 100 || !german.has(number)) continue;
    const work = { work: `section ${number}`, family: MANUAL };
    yield sample(work, ORIGINAL, plain(words));
    yield sample(work, 'Translated to German', plain(german.get(number)));
  }
}

async function* boilerplate(others) {
  const [path] = filesOf('lomiri-wallpapers-16.04', /copyright$/);
  const licence = wordsOf(readFileSync(path, 'utf8')).slice(-1000);
  for (const percent of [25, 50, 75, 90]) {
    for (const [at, { words }] of others.splice(0, 40).entries()) {
      const own = words.slice(0, 3 * (100 - percent));
      const work = {
        work: `licensed ${percent} ${at}`,
        set: `Texts that are ${percent}% one licence`,
      };
      yield sample(work, ORIGINAL, plain([...own, ...licence.slice(0, 3 * percent)]));
    }
  }
}

export async function* samples() {
  const all = stretches([100, 100, 300, 100, 100, 1000, 100, 300, 100, 100, 3000, 100, 300]);
  const spare = all
    .filter(({ book, words }) => book === 'fortunes' && words.length === 300)
    .slice(0, 160);
  for (const [at, { work, book, words }] of all.filter((one) => !spare.includes(one)).entries()) {
    const family = book === 'en' || book === 'de' ? MANUAL : work;
    yield sample({ work, family }, ORIGINAL, plain(words));
    if (at % 6) continue;
    for (const [change, make] of Object.entries(CHANGES)) {
      const file = make(words, seeded(`${work} ${change}`));
      if (file) yield sample({ work, family }, change, file);
    }
  }
  yield* boilerplate(spare);
  yield* translations();
}
