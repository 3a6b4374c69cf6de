/** Files are read as plain bytes: the Data-Code decides only where there is no Content-Code. */
import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { docxOf, pdfOf } from '../../bench/documents.js';
import { randomBytes } from '../../bench/inputs.js';
import { paragraphs, stretches } from '../prose.js';
import { ORIGINAL, sampleOf, seeded } from '../samples.js';
import { filesOf } from '../sources.js';

/** Puts `added` bytes in the place of `removed`, somewhere. */
function splice(bytes, removed, added, { below, random }) {
  const at = below(bytes.length - removed);
  const piece = randomBytes(String(random()), Math.round(added));
  return Buffer.concat([bytes.subarray(0, at), piece, bytes.subarray(at + removed)]);
}

const replaced = (share) => (bytes, chance) =>
  splice(bytes, share * bytes.length, share * bytes.length, chance);

const CHANGES = {
  'One byte changed': (bytes, chance) => splice(bytes, 1, 1, chance),
  '100 bytes inserted': (bytes, chance) => splice(bytes, 0, 100, chance),
  'A block of 1% replaced': replaced(0.01),
  'A block of 10% replaced': replaced(0.1),
  'A block of 50% replaced': replaced(0.5),
  'One byte in 1000 changed': (bytes) => bytes.map((byte, at) => (at % 1000 ? byte : byte ^ 1)),
};

const sample = (work, change, bytes) =>
  sampleOf(work, change, bytes, { mediaType: 'application/octet-stream' });

export async function* samples() {
  const paths = filesOf('opencv-doc', /html\/[^/]*\.(jpg|png)$/).filter(
    (path) => statSync(path).size > 20_000,
  );
  const files = new Map(paths.map((path) => [statSync(path).size, path]));
  for (const [at, path] of [...files.values()].entries()) {
    const [work, bytes] = [basename(path), readFileSync(path)];
    yield sample({ work }, ORIGINAL, bytes);
    if (at % 3) continue;
    for (const [change, make] of Object.entries(CHANGES)) {
      yield sample({ work }, change, make(bytes, seeded(`${work} ${change}`)));
    }
  }
  for (const { work, words } of stretches([500]).slice(0, 200)) {
    for (const [format, make] of Object.entries({ DOCX: docxOf, PDF: pdfOf })) {
      const set = `${format} files of different text`;
      yield sample(
        { work: `${work} ${format}`, set },
        ORIGINAL,
        Buffer.from(make(paragraphs(words))),
      );
    }
  }
  for (const path of filesOf('opencv-doc', /html\/d1\/.*\.html$/).slice(0, 200)) {
    yield sample(
      { work: basename(path), set: 'Pages of one generated site' },
      ORIGINAL,
      readFileSync(path),
    );
  }
}
