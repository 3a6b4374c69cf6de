import type { InputFile } from '@iscc-kit/registry';
import { isUtf8 } from '#is-utf8';
import {
  asciiView,
  VIEW_BYTES,
  codeUnits,
  countBinaryControls,
  isBinaryControl,
  markedEncoding,
  unmarkedWideEncoding,
} from './encoding/signs.ts';
import { survey } from './encoding/survey.ts';
import { wholeLength } from './encoding/validate.ts';
import { MAIL_TYPES, mailType, plainMailType } from './mail/types.ts';
import { portableMapType, typeBySignature } from './signature-names.ts';
import {
  bareMarkupType,
  FICTION_BOOK,
  hasFrontMatter,
  isFictionBook,
  isWholePage,
  markupType,
  officeXmlType,
} from './text-types.ts';

export const EXTENSIONS: Readonly<Record<string, string>> = {
  txt: 'text/plain',
  md: 'text/markdown',
  markdown: 'text/markdown',
  mdown: 'text/markdown',
  mkd: 'text/markdown',
  html: 'text/html',
  htm: 'text/html',
  xhtml: 'application/xhtml+xml',
  xht: 'application/xhtml+xml',
  xml: 'application/xml',
  fb2: FICTION_BOOK,
  eml: 'message/rfc822',
  emlx: 'message/rfc822',
  mht: 'multipart/related',
  mhtml: 'multipart/related',
  mbox: 'application/mbox',
  json: 'application/json',
  csv: 'text/csv',
  tsv: 'text/tab-separated-values',
};

/** Formats that are written in ASCII, and whose source is not their text. */
const PROGRAMS: readonly (readonly [RegExp, string])[] = [
  [/^\s*%PDF-/, 'application/pdf'],
  [/^\s*\{\\rtf/, 'application/rtf'],
  [/^%!(?:PS|Font|\s)/, 'application/postscript'],
];

/** Web applications export markup under these names, since Word and Excel open it. */
const OFFICE_EXTENSIONS = /^(?:docx?|xlsx?|xlt|rtf)$/;

const startsAsUtf8 = (head: Uint8Array) => isUtf8(head.subarray(0, wholeLength(head)));

/** A log may hold a stray control character, but no more, and only if the rest is sound. */
export function isBinary(head: Uint8Array): boolean {
  const encoding = markedEncoding(head) ?? unmarkedWideEncoding(head);
  const wide = encoding && encoding !== 'utf-8' ? codeUnits(head, encoding) : undefined;
  const { length } = wide ?? head;
  const controls = wide ? wide.filter(isBinaryControl).length : countBinaryControls(head);
  if (wide) {
    // FF FE also starts a frame of MPEG audio, and noise has private-use code units.
    const noise = wide.filter((unit) => unit >= 0xe000 && unit <= 0xf8ff).length;
    if (noise > 4 + length / 25) return true;
  } else if (controls > 0 && !startsAsUtf8(head)) return true;
  return controls > Math.min(length / 10, 2 + length / 1000);
}

/** Text skips the signatures: they are slow to load, and some match words ("BM", "GIF"). */
export async function sniff({ head, size, extension }: InputFile): Promise<string | undefined> {
  const text = asciiView(head);
  const program = PROGRAMS.find(([start]) => start.test(text));
  if (program) return program[1];
  const named = EXTENSIONS[extension];
  // Mail may have binary parts. Under its own name it is left to the extensions, as XML is below.
  const mail = mailType(text);
  if (mail) return MAIL_TYPES.includes(named ?? '') ? undefined : mail;
  const picture = portableMapType(text);
  if (picture) return picture;
  if (isBinary(head)) return typeBySignature(head);
  const office = officeXmlType(text);
  if (office) return office;

  if (named === 'text/markdown' && !isWholePage(text)) return undefined;
  const type = markupType(text);
  if (OFFICE_EXTENSIONS.test(extension)) return type ?? bareMarkupType(text, size <= VIEW_BYTES);
  // A page may start with a drawing.
  if (type === 'image/svg+xml' && named === 'text/html' && !/<\/svg>\s*$/.test(text))
    return undefined;
  if (type === 'text/html' && named === 'application/xhtml+xml') return named;
  // Other XML is left to the extensions, where a plugin can claim its dialect.
  return type === 'application/xml' && named !== 'text/plain' ? undefined : type;
}

async function readsAsText(head: Uint8Array): Promise<boolean> {
  if (markedEncoding(head) || unmarkedWideEncoding(head) || startsAsUtf8(head)) return true;
  const { utf8Bytes, strayBytes, sample } = await survey([head]);
  if (utf8Bytes >= 2 * strayBytes) return true;
  const { guessEncoding } = await import('./encoding/guess.ts');
  return (await guessEncoding(sample)) !== undefined;
}

/** Templates and components are source code, though they start with a tag or dashes. */
const SOURCE_EXTENSIONS = new Set([
  'vue',
  'svelte',
  'astro',
  'jsx',
  'tsx',
  'php',
  'erb',
  'ejs',
  'log',
  'yaml',
  'yml',
]);

export async function guess({ head, size, extension }: InputFile): Promise<string | undefined> {
  if (isBinary(head) || !(await readsAsText(head))) return undefined;
  if (SOURCE_EXTENSIONS.has(extension)) return 'text/plain';
  const text = asciiView(head);
  if (hasFrontMatter(text)) return 'text/markdown';
  if (isFictionBook(text)) return FICTION_BOOK;
  return (
    plainMailType(text) ??
    markupType(text) ??
    bareMarkupType(text, size <= VIEW_BYTES) ??
    'text/plain'
  );
}

/** Whether nothing but its looks says that a file is markup of this type. */
export function onlyLooksLike({ head, size, extension }: InputFile, mediaType: string): boolean {
  const text = asciiView(head);
  if (Object.hasOwn(EXTENSIONS, extension) || markupType(text)) return false;
  return bareMarkupType(text, size <= VIEW_BYTES) === mediaType;
}
