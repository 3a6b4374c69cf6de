/** Real prose, and ways to edit it. */
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { filesOf } from './sources.js';

const unzipped = (name) => gunzipSync(readFileSync(filesOf(name, /\.txt\.gz$/)[0])).toString();

/** Keeps what every format of the evaluation can hold without escapes. */
export const wordsOf = (text) => text.match(/[A-Za-zÄÖÜäöüß0-9][A-Za-zÄÖÜäöüß0-9.,;:?!'-]*/g) ?? [];

export const reference = (language) => unzipped(`debian-reference-${language}`);
export const jargon = () => unzipped('jargon-text');

/** Leaves out headings and tables of contents, which a book has more than once. */
const sentencesOf = (text) =>
  text
    .split('\n\n')
    .filter((block) => /[a-z]{3}\.(\s|$)/.test(block) && block.length > 80)
    .join('\n');

function fortunes() {
  const all = filesOf('fortunes', /games\/fortunes\/[a-z-]+$/).flatMap((path) =>
    readFileSync(path, 'utf8').split('\n%\n'),
  );
  // Some sayings are in several files.
  const key = (saying) =>
    saying
      .toLowerCase()
      .replaceAll(/[^a-z]/g, '')
      .slice(0, 40);
  return [...new Map(all.map((saying) => [key(saying), saying])).values()].join('\n');
}

/** Stretches that don't overlap, whose lengths in words go round `lengths`. */
export function stretches(lengths) {
  const books = {
    fortunes: fortunes(),
    jargon: sentencesOf(jargon()),
    en: reference('en'),
    de: reference('de'),
  };
  return Object.entries(books).flatMap(([book, text]) => {
    const all = wordsOf(text);
    const found = [];
    for (let at = 0; at + Math.max(...lengths) <= all.length; at += found.at(-1).words.length) {
      const words = all.slice(at, at + lengths[found.length % lengths.length]);
      const work = `${book} ${found.length}`;
      found.push({ work, book, words });
    }
    return found;
  });
}

/** Replaces, deletes or adds a word at `share` of the places. */
export function edit(words, share, { below, pick }) {
  const places = new Set();
  while (places.size < Math.round(share * words.length)) places.add(below(words.length));
  return words.flatMap((word, at) =>
    places.has(at) ? pick([[pick(words)], [], [word, pick(words)]]) : word,
  );
}

export const paragraphs = (words) =>
  words
    .map((word, at) => word + (at % 60 === 59 ? '\n\n' : ' '))
    .join('')
    .trim();
