/** What the control words of RTF 1.9.1 mean for a document's text. */
import { CHARSET_CODE_PAGES, SYMBOL } from '../code-pages.ts';

export const CHARACTERS: ReadonlyMap<string, string> = new Map([
  ...['par', 'line', 'sect', 'page', 'column', 'row', 'nestrow', '\n', '\r'].map(
    (word) => [word, '\n'] as const,
  ),
  ...Object.entries({
    tab: '\t',
    cell: '\t',
    nestcell: '\t',
    emspace: '\u2003',
    enspace: '\u2002',
    qmspace: '\u2005',
    emdash: '—',
    endash: '–',
    bullet: '•',
    lquote: '‘',
    rquote: '’',
    ldblquote: '“',
    rdblquote: '”',
    zwj: '\u200d',
    zwnj: '\u200c',
    '~': '\u00a0',
    _: '\u2011',
  }),
]);

/** Groups without text of the work. So is any that starts with `\*`, unless it is in `READ`. */
export const SKIPPED: ReadonlySet<string> = new Set(
  [
    'colortbl stylesheet filetbl listtable listoverridetable revtbl pict objdata nonshppict',
    // These come behind `\*`, which some writers put after a group's formatting.
    'generator rsidtbl xmlnstbl themedata colorschememapping latentstyles datastore pgptbl defchp defpap',
    'datafield formfield docvar htmltag mhtmltag objclass objname picprop blipuid pnseclvl',
    'atrfstart atrfend atnref atndate xmlopen xmlclose',
    'xe tc tcn txe rxe bkmkstart bkmkend template panose falt',
    // Numbers of lists, and stand-ins for readers that lack a feature.
    'listtext pntext pntxta pntxtb shprslt nonesttables',
    // Formulas are embedded objects in DOC and ODT, and count in no format.
    'mmath',
    'header headerl headerr headerf footer footerl footerr footerf annotation atnid atnauthor',
    'ftnsep ftnsepc ftncn aftnsep aftnsepc aftncn',
    'subject manager company operator category keywords comment doccomm hlinkbase',
  ].flatMap((line) => line.split(' ')),
);

/** Groups whose text stands apart from the sentence around them. */
export const ASIDES: ReadonlySet<string> = new Set(['footnote', 'shptxt', 'dptxbxtext']);

export const READ: ReadonlySet<string> = new Set([
  ...ASIDES,
  ...'shp shpgrp shpinst do ud userprops fldinst fldrslt'.split(' '),
  // A style's number has `\*` in the style sheet, and some writers keep it in the text.
  ...'cs ds ts'.split(' '),
]);

export const DOCUMENT_CODE_PAGES: ReadonlyMap<string, number> = new Map([
  ['mac', 10000],
  ['pc', 437],
  ['pca', 850],
]);

/** By `\fcharset`. Any other, such as 1, means the document's code page. */
export const FONT_CODE_PAGES: Readonly<Record<number, number>> = {
  ...CHARSET_CODE_PAGES,
  0: 1252,
  2: SYMBOL,
  77: 10000,
  78: 10001,
  79: 10003,
  80: 10008,
  81: 10002,
  83: 10005,
  84: 10004,
  85: 10006,
  86: 10081,
  87: 10021,
  88: 10029,
  89: 10007,
  130: 1361,
  254: 437,
  255: 850,
};
