import { mkdirSync } from 'node:fs';
import { docxOf, htmlOf, pdfOf } from './documents.js';
import { photo, prose, save } from './inputs.js';

const DOCUMENTS = Object.entries({ txt: String, html: htmlOf, docx: docxOf, pdf: pdfOf });

/** Half are photos of 2 megapixels, and the rest 20 kB of text in four formats. */
export async function mixedFolder(folder, count) {
  mkdirSync(folder);
  const photos = [];
  for (let seed = 0; seed < 20; seed++) photos.push(await photo(`folder ${seed}`, 1600, 1200));
  for (let index = 0; index < count / 2; index++) {
    const [extension, write] = DOCUMENTS[index % DOCUMENTS.length];
    save(folder, `${index}.jpg`, () => photos[index % photos.length]);
    save(folder, `${index}.${extension}`, () => write(prose('English', 20_000, `folder ${index}`)));
  }
}
