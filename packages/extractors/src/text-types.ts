/** What the start of a text shows about its format. */
import { findFrontMatter } from './markup/front-matter-block.ts';

const PROLOG = /\s*(?:<\?[^>]*>|<!--[^]*?-->|<!DOCTYPE[^>[]*(?:\[[^]*?\]\s*)?>)/iy;
const HTML_DOCTYPE = /<!DOCTYPE\s+html/i;

/** `body` starts at the first element, if there is one, and `root` is its name without a prefix. */
function splitProlog(text: string) {
  let end = 0;
  for (PROLOG.lastIndex = 0; PROLOG.test(text);) end = PROLOG.lastIndex;
  const body = text.slice(end).trimStart();
  const root = /^<(?:[\w.-]+:)?([\w.-]+)[\s/>]/.exec(body)?.[1]?.toLowerCase();
  return { prolog: text.slice(0, end), body, root };
}

/** The type that a text declares by its prolog or its first element. */
export function markupType(text: string): string | undefined {
  const { prolog, root } = splitProlog(text);
  const isXml = /^\s*<\?xml\s/.test(text);
  if (root === 'svg' && !HTML_DOCTYPE.test(prolog)) return 'image/svg+xml';
  if (root === 'html' || HTML_DOCTYPE.test(prolog)) {
    return isXml ? 'application/xhtml+xml' : 'text/html';
  }
  return isXml ? 'application/xml' : undefined;
}

/** Markdown may start with any HTML, so only a DOCTYPE or both ends make a page. */
export function isWholePage(text: string): boolean {
  const { prolog, root } = splitProlog(text);
  return HTML_DOCTYPE.test(prolog) || (root === 'html' && /<\/html>$/i.test(text.trimEnd()));
}

/** By the root and a namespace. As plain XML, their settings, deletions and pictures would count. */
const OFFICE_XML = [
  ['worddocument', '/office/word/2003/wordml', 'application/x-wordprocessingml'],
  ['workbook', 'urn:schemas-microsoft-com:office:spreadsheet', 'application/x-spreadsheetml'],
  ['package', '/office/2006/xmlPackage', 'application/x-flat-opc'],
] as const;
const FLAT_ODF = /:mimetype\s*=\s*["'](application\/vnd\.oasis\.opendocument\.[a-z]+)/;

export function officeXmlType(text: string): string | undefined {
  const { body, root } = splitProlog(text);
  const tag = body.slice(0, body.indexOf('>') + 1 || undefined);
  if (root === 'document' && tag.includes('urn:oasis:names:tc:opendocument:xmlns:office:')) {
    return `${FLAT_ODF.exec(tag)?.[1] ?? 'application/vnd.oasis.opendocument.text'}-flat-xml`;
  }
  return OFFICE_XML.find(([name, namespace]) => root === name && tag.includes(namespace))?.[2];
}

export const FICTION_BOOK = 'application/x-fictionbook+xml';

export const isFictionBook = (text: string) => splitProlog(text).root === 'fictionbook';

const ONLY_HTML_STARTS = /^(?:head|body|title|meta|p|div|h[1-6]|table|ul|ol)$/;
const HTML_ELEMENTS = new Set(
  `a abbr address article aside audio b blockquote body br button caption center cite code col
  colgroup dd del details div dl dt em fieldset figcaption figure font footer form h1 h2 h3 h4 h5 h6
  head header hr i iframe img input ins kbd label legend li link main mark meta nav noscript ol
  option p picture pre q s script section select small source span strong style sub summary sup
  table tbody td template textarea tfoot th thead time tr u ul video wbr`.split(/\s+/),
);

/** Markup that doesn't declare itself: a fragment of HTML, or XML that its root starts and ends. */
export function bareMarkupType(text: string, isWhole: boolean): string | undefined {
  const { body } = splitProlog(text);
  const root = /^<([\w:.-]+)[\s/>]/.exec(body)?.[1];
  if (!root) return undefined;
  if (ONLY_HTML_STARTS.test(root.toLowerCase())) return 'text/html';
  // DocBook and others also have an article or a section, but not HTML's elements alone.
  const names = body.toLowerCase().match(/(?<=<)[a-z][\w:.-]*(?=[\s/>])/g) ?? [];
  const isHtml = names.length > 0 && names.every((name) => HTML_ELEMENTS.has(name));
  if (isHtml && body.includes('</')) return 'text/html';
  const isXml = isWhole ? body.trimEnd().endsWith(`</${root}>`) : /^[^>]*\sxmlns[:=]/.test(body);
  return isXml ? 'application/xml' : undefined;
}

/** A stream of YAML documents starts alike, but goes on with a key or not at all. */
export function hasFrontMatter(text: string): boolean {
  const body = findFrontMatter(text.replace(/\r\n?/g, '\n'))?.body.trim();
  return Boolean(body) && !/^(?:#.*\n)*[a-z_][\w.-]*:\s/.test(body ?? '');
}

export const SRT = 'application/x-subrip';
export const WEBVTT = 'text/vtt';
export const NOTEBOOK = 'application/x-ipynb+json';

/** Editors write the arrow and the fractions in several ways. */
export const CUE_TIMES = /^\s*-?\d+:\d[\d:.,]*\s*-{1,3} ?>\s*-?\d+:\d/;

export const isWebVtt = (text: string) => /^\s*WEBVTT(?:\s|$)/.test(text);

export function subtitleType(text: string): string | undefined {
  if (isWebVtt(text)) return WEBVTT;
  const [number] = /^\s*\d+[ \t]*[\r\n]/.exec(text) ?? [];
  return number && CUE_TIMES.test(text.slice(number.length)) ? SRT : undefined;
}

/** Jupyter writes the cells first, and Colab the format. */
export const isNotebook = (text: string) =>
  /^\s*\{\s*"(?:cells|nbformat|nbformat_minor|metadata)"\s*:/.test(text) &&
  /"cell_type"\s*:/.test(text);

const SEPARATORS = {
  '\t': 'text/tab-separated-values',
  ';': 'text/csv',
  ',': 'text/csv',
  '|': 'text/csv',
};

/** A title may stand above the rows. SYLK looks alike, but is a spreadsheet's own markup. */
export function tableType(text: string): string | undefined {
  const lines = text.startsWith('ID;P') ? [] : text.split(/[\r\n]+/).filter((line) => line.trim());
  const parts = (separator: string) => lines.filter((line) => line.includes(separator)).length;
  return Object.entries(SEPARATORS).find(([one]) => parts(one) > lines.length / 3)?.[1];
}
