// Runtimes differ on legacy encodings, and Node 20 misreads 0x80–0x9F of windows-1252.
import { normalizeEncoding, TextDecoder } from '@exodus/bytes/encoding.js';
import { IsccError } from '@iscc-kit/codec';
import { UPPER_HALVES } from './code-page-tables.ts';

export const WESTERN = 1252;
export const UTF16 = 1200;
/** Fonts of symbols. Windows puts their glyphs at U+F000 and up, and so do DOC and DOCX. */
export const SYMBOL = 42;

/** By the character set of a Windows font. */
export const CHARSET_CODE_PAGES: Readonly<Record<number, number>> = {
  128: 932,
  129: 949,
  134: 936,
  136: 950,
  161: 1253,
  162: 1254,
  163: 1258,
  177: 1255,
  178: 1256,
  186: 1257,
  204: 1251,
  222: 874,
  238: 1250,
};

/** The Encoding Standard's names, where they don't follow from the number. */
const NAMES: Readonly<Record<number, string>> = {
  708: 'iso-8859-6',
  819: 'latin1',
  866: 'ibm866',
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
  [UTF16]: 'utf-16le',
  10000: 'macintosh',
  10001: 'shift_jis',
  10002: 'big5',
  10003: 'euc-kr',
  10007: 'x-mac-cyrillic',
  10008: 'gbk',
  10017: 'x-mac-cyrillic',
  // Mac Thai has its letters where Windows has them.
  10021: 'windows-874',
  20127: 'windows-1252',
  20866: 'koi8-r',
  21866: 'koi8-u',
  50220: 'iso-2022-jp',
  50221: 'iso-2022-jp',
  50222: 'iso-2022-jp',
  51932: 'euc-jp',
  51949: 'euc-kr',
  54936: 'gb18030',
  65001: 'utf-8',
};
/** The code page of ISO 8859-n is n above this. */
const ISO_8859 = 28_590;

type Decode = (bytes: Uint8Array) => string;

const byTable =
  (character: (byte: number) => string): Decode =>
  (bytes) =>
    Array.from(bytes, character).join('');

function createDecoder(codePage: number): Decode | undefined {
  if (codePage === SYMBOL) return byTable((byte) => String.fromCharCode(0xf000 + byte));
  const upper = UPPER_HALVES[codePage];
  if (upper) return byTable((byte) => upper[byte - 0x80] ?? String.fromCharCode(byte));
  const name =
    NAMES[codePage] ??
    normalizeEncoding(`windows-${codePage}`) ??
    normalizeEncoding(`iso-8859-${codePage - ISO_8859}`);
  if (!name) return undefined;
  const decoder = new TextDecoder(name);
  if (!name.startsWith('windows-')) return (bytes) => decoder.decode(bytes);
  // The Encoding Standard fills the gaps of these pages with control characters.
  return (bytes) => decoder.decode(bytes).replace(/[\x80-\x9f]/g, '\ufffd');
}

const decoders = new Map<number, Decode>();

/** Decodes by the number of a Windows code page. A byte without a character gives U+FFFD. */
export function decodeCodePage(bytes: Uint8Array, codePage: number): string {
  const decode = decoders.get(codePage) ?? createDecoder(codePage);
  if (decode) {
    decoders.set(codePage, decode);
    return decode(bytes);
  }
  if (bytes.every((byte) => byte < 0x80)) return decodeCodePage(bytes, WESTERN);
  throw new IsccError('UNSUPPORTED', `The text is in the code page ${codePage}, which is unknown.`);
}
