import type { IsccRecord, Warning } from 'iscc-kit';

export const capitalised = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

export function sizeInWords(bytes: number): string {
  if (bytes < 1000) return bytes === 1 ? '1 byte' : `${bytes} bytes`;
  const power = Math.min(4, Math.floor(Math.log10(bytes * 1.0005) / 3));
  return `${Number((bytes / 1000 ** power).toPrecision(3))} ${'kMGT'[power - 1]}B`;
}

export const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`;

export function timeInWords(seconds: number): string {
  const whole = Math.round(seconds);
  return `${Math.floor(whole / 60)}:${String(whole % 60).padStart(2, '0')}`;
}

const DECODER_MISSING =
  'The decoder for audio and video could not be downloaded. Check your connection, and try again.';
const PART_MISSING =
  'A part of this page could not be downloaded. Check your connection, and try again.';

/** The message of an error, without the remedies that only a programmer has. */
export function reasonForVisitors(message: string): string {
  if (/as WebAssembly (?:failed to load|crashed: its worker can't be loaded)/.test(message))
    return DECODER_MISSING;
  if (/failed to fetch|dynamically imported module|module script failed/i.test(message))
    return PART_MISSING;
  return message.replace(' It can be raised.', '');
}

/** The library's remedies are for programmers: a visitor can't install a plugin. */
function forVisitors({ code, message }: Warning, { mediatype, extractor }: IsccRecord): string {
  if (code === 'NO_COMPOSITE' || code === 'NO_NAME') {
    return `${message.replace(' Give it a name.', '')} Type a title to get one.`;
  }
  if (extractor || (code !== 'PLUGIN_MISSING' && code !== 'UNKNOWN_TYPE')) {
    return message
      .replace('Read the file in Node', 'Use the iscc command line')
      .replace('@iscc-kit/ffmpeg-wasm', 'this page’s ffmpeg')
      .replace('read the file in Node', 'use the iscc command line')
      .replace('the one made in Node', 'the command line’s');
  }
  if (!mediatype) {
    return 'No Content-Code: this page doesn’t know the file’s type. The iscc command line reads more formats.';
  }
  const remedy =
    code === 'PLUGIN_MISSING'
      ? 'The iscc command line can, and so gives a fuller code.'
      : 'The iscc command line reads more formats, and takes plugins.';
  return `No Content-Code, and no embedded title: this page can’t read ${mediatype}. ${remedy}`;
}

/** The record as the page shows and saves it. */
export function visitorsRecord(record: IsccRecord): IsccRecord {
  const warnings = record.warnings?.map((one) => ({ ...one, message: forVisitors(one, record) }));
  return { ...record, warnings };
}
