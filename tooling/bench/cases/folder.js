import assert from 'node:assert/strict';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { docxOf, htmlOf, pdfOf } from '../documents.js';
import { photo, prose, save } from '../inputs.js';
import { asFast, iscc, race } from '../measure.js';

const COUNT = 2000;
const DOCUMENTS = Object.entries({ txt: String, html: htmlOf, docx: docxOf, pdf: pdfOf });

/** Half are photos of 2 megapixels, and the rest 20 kB of text in four formats. */
async function fill(folder) {
  mkdirSync(folder);
  const photos = [];
  for (let seed = 0; seed < 20; seed++) photos.push(await photo(`folder ${seed}`, 1600, 1200));
  for (let index = 0; index < COUNT / 2; index++) {
    const [extension, write] = DOCUMENTS[index % DOCUMENTS.length];
    save(folder, `${index}.jpg`, () => photos[index % photos.length]);
    save(folder, `${index}.${extension}`, () => write(prose('English', 20_000, `folder ${index}`)));
  }
}

export default async function* (scratch) {
  const folder = join(scratch, 'folder');
  await fill(folder);
  const run = (jobs) => () => iscc('--strict', '--jobs', jobs, folder);
  const { one, two } = await race({ one: run('1'), two: run('2') }, 3);
  assert.equal(two.result, one.result);
  const perSecond = ({ seconds }) => `${Math.round(COUNT / seconds)} files/s`;
  yield [
    '2,000 photos and documents, `--jobs 2`',
    perSecond(two),
    `\`--jobs 1\`: ${perSecond(one)}`,
    asFast(two, one),
  ];
}
