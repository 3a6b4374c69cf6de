/** The writer of each media type. Each loads on first use. */
import type { Writer } from './format.ts';

const OFFICE = /^application\/vnd\.openxmlformats-officedocument\./;

const WRITERS: readonly [RegExp, () => Promise<Writer>][] = [
  [/^image\/jpeg$/, async () => (await import('./formats/jpeg.ts')).jpeg],
  [/^image\/a?png$/, async () => (await import('./formats/png.ts')).png],
  [/^image\/webp$/, async () => (await import('./formats/webp.ts')).webp],
  [/^image\/tiff$/, async () => (await import('./formats/tiff.ts')).tiff],
  [/^application\/pdf$/, async () => (await import('./formats/pdf.ts')).pdf],
  [OFFICE, async () => (await import('./formats/office.ts')).office],
  [/^application\/epub\+zip$/, async () => (await import('./formats/epub.ts')).epub],
  [/^audio\/mpeg$/, async () => (await import('./formats/mp3.ts')).mp3],
  [/^audio\/flac$/, async () => (await import('./formats/flac.ts')).flac],
  [/^audio\/(?:ogg|opus)$/, async () => (await import('./formats/ogg.ts')).ogg],
  [/^audio\/wav$/, async () => (await import('./formats/wav.ts')).wav],
  [/^audio\/mp4$/, async () => (await import('./formats/mp4/index.ts')).m4a],
  [/^video\/(?:mp4|quicktime)$/, async () => (await import('./formats/mp4/index.ts')).mp4],
  [
    /^video\/(?:matroska|webm)$/,
    async () => (await import('./formats/matroska/index.ts')).matroska,
  ],
];

export const writerFor = (mediaType = '') =>
  WRITERS.find(([types]) => types.test(mediaType))?.[1]();
