import { readFileSync } from 'node:fs';
import extractor from '@iscc-kit/extractor-av';
import { describeWith, seededBytes } from '@iscc-kit/testing';
import { fileAt, make, PICTURE, PROGRAMS, save, SOUND } from './media.js';

test.each([
  ['nothing', Buffer.alloc(0)],
  ['noise', seededBytes('noise', 65_536)],
  ['UTF-16 with a BOM', Buffer.from(`\ufeff${'Hello '.repeat(999)}`, 'utf16le')],
  ['a run of G', Buffer.from('G'.repeat(9999))],
  ['a run of G in UTF-16', Buffer.from('G'.repeat(9999), 'utf16le')],
  ...['ID3 tags', 'OggS is', 'RIFF or WAVE', 'The ftypisom', 'The wide sea', '#!AMR\nx'].map(
    (text) => [JSON.stringify(text), Buffer.from(text)],
  ),
  ['HEIC', Buffer.from('\0\0\0\x18ftypheic\0\0\0\0mif1heic')],
  ['AVIF', Buffer.from('\0\0\0\x18ftypiso8\0\0\0\0avisavif')],
])('%s is not sniffed as media', (_, head) => {
  expect(extractor.sniff({ head })).toBeUndefined();
});

test.each([
  ['a text', 'ts', Buffer.from('export const G = 1;\n'.repeat(999))],
  ['a playlist', '', Buffer.from('#EXTM3U\n#EXTINF:6,\na.wav\n')],
  ['UTF-16', '', Buffer.from('Good day. '.repeat(999), 'utf16le')],
  ['zeros', 'bin', Buffer.alloc(9999)],
  ['noise', 'bin', seededBytes('noise', 65_536)],
])('no program is asked about %s', async (_, extension, head) => {
  const localPath = () => Promise.reject(new Error('A program was to be started.'));
  expect(await extractor.guess({ head, extension, localPath })).toBeUndefined();
});

describeWith(PROGRAMS, 'files without a name', () => {
  const bytesOf = (name, command) => readFileSync(make(name, command));
  const guess = (bytes) => extractor.guess(fileAt(save('file', bytes)));

  test.each([
    ['a.swf', 'application/x-shockwave-flash', PICTURE],
    ['a.h264', 'video/h264', PICTURE],
    ['a.y4m', 'video/x-yuv4mpeg', `${PICTURE} -pix_fmt yuv420p -frames 2`],
    ['a.tta', 'audio/x-tta', SOUND],
  ])('%s has a signature', (name, mediaType, command) => {
    expect(extractor.sniff({ head: bytesOf(name, command) })).toBe(mediaType);
    expect(extractor.mediaTypes).toContain(mediaType);
  });

  test.each([
    ['a.nut', 0, 'video/x-unknown', PICTURE],
    ['a.mp3', 1000, 'audio/mpeg', SOUND],
    ['a.ts', 100, 'video/mp2t', PICTURE],
  ])('%s from byte %i on is confirmed by ffprobe', async (name, start, mediaType, command) => {
    const head = bytesOf(name, command).subarray(start);
    expect([extractor.sniff({ head }), await guess(head)]).toEqual([undefined, mediaType]);
    expect(extractor.mediaTypes).toContain(mediaType);
  });

  test.each([
    ['an animated GIF', () => bytesOf('a.gif', `${PICTURE} -frames 3`)],
    ['a word and noise', () => Buffer.concat([Buffer.from('PACK'), seededBytes('noise', 9999)])],
    ['a list of files', () => Buffer.from('ffconcat version 1.0\nfile a.wav\n\0')],
  ])('%s is not taken for media', async (_, bytes) => {
    expect(await guess(bytes())).toBeUndefined();
  });
});
