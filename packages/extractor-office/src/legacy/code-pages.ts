import { IsccError } from '@iscc-kit/codec';
import iconv from 'iconv-lite';

export const WESTERN = 1252;
export const UTF16 = 1200;
/** Fonts of symbols. Windows puts their glyphs at U+F000 and up, and so do DOC and DOCX. */
export const SYMBOL = 42;

const NAMES: Readonly<Record<number, string>> = {
  [UTF16]: 'utf16le',
  10000: 'macintosh',
  10001: 'cp932',
  10002: 'cp950',
  10003: 'cp949',
  10006: 'macgreek',
  10007: 'maccyrillic',
  10008: 'cp936',
  10021: 'macthai',
  10029: 'maccenteuro',
  10081: 'macturkish',
  20127: 'ascii',
  54936: 'gb18030',
  65001: 'utf8',
};

/** Decodes by the number of a Windows code page. A byte without a character gives U+FFFD. */
export function decodeCodePage(bytes: Uint8Array, codePage: number): string {
  if (codePage === SYMBOL) {
    return Array.from(bytes, (byte) => String.fromCharCode(0xf000 + byte)).join('');
  }
  const raw = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const name = NAMES[codePage] ?? `cp${codePage}`;
  if (iconv.encodingExists(name)) return iconv.decode(raw, name);
  if (bytes.every((byte) => byte < 0x80)) return raw.toString('latin1');
  throw new IsccError('UNSUPPORTED', `The text is in the code page ${codePage}, which is unknown.`);
}
