import { IsccError } from '@iscc-kit/codec';
import { DOS_PAGES } from './dos.ts';

/** Windows code pages whose number is not part of a label. */
const CODE_PAGES: Readonly<Record<string, string>> = {
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
  1200: 'utf-16le',
  1201: 'utf-16be',
  10000: 'macintosh',
  10007: 'x-mac-cyrillic',
  20866: 'koi8-r',
  21866: 'koi8-u',
  28591: 'latin1',
  54936: 'gb18030',
  65001: 'utf-8',
  866: 'ibm866',
};

/** Spellings of Python, Java and iconv, without their punctuation. */
const ALIASES: Readonly<Record<string, string>> = {
  shiftjis: 'shift_jis',
  eucjp: 'euc-jp',
  euckr: 'euc-kr',
  iso2022jp: 'iso-2022-jp',
  koi8r: 'koi8-r',
  koi8u: 'koi8-u',
  macroman: 'macintosh',
  maccyrillic: 'x-mac-cyrillic',
  latin9: 'iso-8859-15',
  big5hkscs: 'big5',
};

/** The encoding's standard name in lower case. `utf-16` and `utf-32` leave the byte order open. */
export async function findEncoding(label: string): Promise<string | undefined> {
  const bare = label.toLowerCase().replace(/[\s_-]/g, '');
  if (/^utf8(?:sig|bom)?$/.test(bare)) return 'utf-8';
  const [, size, order = ''] = /^(?:utf|ucs)(16|32|2|4)(le|be)?$/.exec(bare) ?? [];
  if (size) return `utf-${size === '16' || size === '2' ? 16 : 32}${order}`;
  const page = /^(?:cp|windows|win|ms|ibm)(\d+)$/.exec(bare)?.[1];
  if (DOS_PAGES.has(`ibm${page}`)) return `ibm${page}`;
  const alias = Object.hasOwn(ALIASES, bare) ? ALIASES[bare] : bare;
  const spelling = page ? (CODE_PAGES[page] ?? `windows-${page}`) : alias;
  const { normalizeEncoding } = await import('@exodus/bytes/encoding.js');
  const name = normalizeEncoding(label) ?? normalizeEncoding(spelling ?? bare);
  return !name || name === 'replacement' || name === 'x-user-defined' ? undefined : name;
}

export async function requireEncoding(label: string): Promise<string> {
  const name = await findEncoding(label);
  if (name) return name;
  throw new IsccError('INVALID_ARGUMENT', `The encoding ${JSON.stringify(label)} is unknown.`, {
    remedy: 'Give a name such as utf-8, utf-16le, windows-1252 or shift_jis',
    option: 'encoding',
  });
}

export const isWide = (encoding: string) => /^utf-(?:16|32)/.test(encoding);
