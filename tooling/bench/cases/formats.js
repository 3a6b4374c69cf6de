/** Files a second for each common format: the whole command on a folder, with all cores. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { docxOf, htmlOf, pdfOf } from '../documents.js';
import { photo, prose, save } from '../inputs.js';
import { iscc, race } from '../measure.js';
import { phonePhoto } from '../phone-photo.js';

function recorded(path, command) {
  execFileSync('ffmpeg', ['-v', 'error', '-y', '-f', 'lavfi', '-i', ...command.split(' '), path]);
  return readFileSync(path);
}

export default async function* (scratch) {
  const text = (write) => (index) => write(prose('English', 20_000, `formats ${index}`));
  const repeated = (bytes) => () => bytes;
  const png = await sharp(await photo('formats', 1920, 1080))
    .png()
    .toBuffer();
  const song = recorded(join(scratch, 'a.mp3'), 'anoisesrc=d=180:c=pink:r=44100:seed=1 -ac 2');
  const film = recorded(join(scratch, 'a.mp4'), 'testsrc2=d=10:s=1280x720:r=25 -preset veryfast');

  for (const [work, extension, count, bytesOf] of [
    ['JPEG of 12 megapixels', 'jpg', 50, repeated(await photo('formats', 4000, 3000))],
    ['PNG of 2 megapixels', 'png', 80, repeated(png)],
    ['HEIC of 12 megapixels', 'heic', 6, repeated(await phonePhoto())],
    ['PDF of 20 kB of text', 'pdf', 400, text(pdfOf)],
    ['DOCX of the same', 'docx', 1000, text(docxOf)],
    ['HTML of the same', 'html', 1000, text(htmlOf)],
    ['Plain text of the same', 'txt', 1000, text(String)],
    ['MP3 of 3 minutes', 'mp3', 10, repeated(song)],
    ['MP4 of 10 seconds in 720p', 'mp4', 6, repeated(film)],
  ]) {
    const folder = join(scratch, 'formats');
    mkdirSync(folder);
    for (let index = 0; index < count; index++)
      save(folder, `${index}.${extension}`, () => bytesOf(index));
    const { ours } = await race({ ours: () => iscc('--strict', folder) }, 1);
    assert.equal(ours.result.split('\n').length, count);
    rmSync(folder, { recursive: true });
    yield [
      `${work}, ${count} in a folder`,
      `${Number((count / ours.seconds).toPrecision(3))} files/s`,
      '',
      '',
    ];
  }
}
