import type { InputFile } from '@iscc-kit/registry';
import { asciiView, VIEW_BYTES } from '@iscc-kit/extractor-common/internal/encoding/signs';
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
import { isBinary, unicodeEncodingOf } from './encoding/binary.ts';
import { withoutPaddedHead } from './padding.ts';
import { isNotebook, NOTEBOOK, SRT, subtitleType, tableType, WEBVTT } from './text-types.ts';

const JSON_LINES = 'application/jsonl';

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
  srt: SRT,
  vtt: WEBVTT,
  ipynb: NOTEBOOK,
  json: 'application/json',
  jsonl: JSON_LINES,
  ndjson: JSON_LINES,
  csv: 'text/csv',
  tsv: 'text/tab-separated-values',
};

/** Formats that are written in ASCII, and whose source is not their text. */
const PROGRAMS: readonly (readonly [RegExp, string])[] = [
  [/^\s*%PDF-/, 'application/pdf'],
  [/^\s*\{\\rtf/, 'application/rtf'],
  [/^%!(?:PS|Font|\s)/, 'application/postscript'],
];

/** Web applications export markup and plain tables under these names, since Word and Excel open it. */
const OFFICE_EXTENSIONS = /^(?:docx?|xlsx?|xlt|rtf)$/;

/** These formats start in ASCII and may go on in binary. */
const typeByFirstWords = (text: string) =>
  PROGRAMS.find(([start]) => start.test(text))?.[1] ?? mailType(text) ?? portableMapType(text);

/** Text skips the signatures: they are slow to load, and some match words ("BM", "GIF"). */
export async function sniff(file: InputFile): Promise<string | undefined> {
  const { head, size, extension } = await withoutPaddedHead(file);
  const named = EXTENSIONS[extension];
  let text = asciiView(head);
  if (isBinary(head) && !typeByFirstWords(text)) {
    const signature = await typeBySignature(file);
    const encoding = signature ? undefined : await unicodeEncodingOf(head);
    if (isBinary(head, encoding)) return signature;
    text = asciiView(head, encoding);
  }
  const shown = typeByFirstWords(text);
  // Under its own name mail is left to the extensions, as XML is below.
  if (shown)
    return MAIL_TYPES.includes(shown) && MAIL_TYPES.includes(named ?? '') ? undefined : shown;
  const office = officeXmlType(text);
  if (office) return office;

  if (named === 'text/markdown' && !isWholePage(text)) return undefined;
  const type = markupType(text);
  if (OFFICE_EXTENSIONS.test(extension)) {
    const table = extension.startsWith('xl') ? tableType(text) : undefined;
    return type ?? bareMarkupType(text, size <= VIEW_BYTES) ?? table;
  }
  const own = subtitleType(text) ?? (isNotebook(text) ? NOTEBOOK : undefined);
  // Under its own name it is left to the extensions, where another plugin can claim it.
  if (own) return own === named ? undefined : own;
  // A page may start with a drawing.
  if (type === 'image/svg+xml' && named === 'text/html' && !/<\/svg>\s*$/.test(text))
    return undefined;
  if (type === 'text/html' && named === 'application/xhtml+xml') return named;
  // Other XML is left to the extensions, where a plugin can claim its dialect.
  return type === 'application/xml' && named !== 'text/plain' ? undefined : type;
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

export async function guess(file: InputFile): Promise<string | undefined> {
  const { head, size, extension } = await withoutPaddedHead(file);
  const encoding = await unicodeEncodingOf(head);
  if (isBinary(head, encoding)) return undefined;
  if (SOURCE_EXTENSIONS.has(extension)) return 'text/plain';
  const text = asciiView(head, encoding);
  if (hasFrontMatter(text)) return 'text/markdown';
  if (isFictionBook(text)) return FICTION_BOOK;
  return (
    plainMailType(text) ??
    markupType(text) ??
    bareMarkupType(text, size <= VIEW_BYTES) ??
    'text/plain'
  );
}

/** Data sets also come as `.json`, or with no name. Their first line is a whole object, and the next starts one. */
export function isJsonLines({ head }: InputFile, encoding: string, mediaType: string): boolean {
  if (mediaType !== 'text/plain' && mediaType !== 'application/json')
    return mediaType === JSON_LINES;
  if (!/^\s*\{/.test(asciiView(head.subarray(0, 64), encoding))) return false;
  const text = new TextDecoder().decode(head).replaceAll('\0', '');
  return /^\W*\{\s*".*\}[ \t]*[\r\n]\s*\{\s*"/.test(text.replace(/[\u2028\u2029]/g, ''));
}

/** Whether nothing but its looks says that a file is markup of this type. */
export function onlyLooksLike(
  { head, size, extension }: InputFile,
  encoding: string,
  mediaType: string,
): boolean {
  const text = asciiView(head, encoding);
  if (Object.hasOwn(EXTENSIONS, extension) || markupType(text)) return false;
  return bareMarkupType(text, size <= VIEW_BYTES) === mediaType;
}
