/** The codes of Word's fields, which DOCX, DOC and RTF share. */
import { rubyBase } from './legacy/ruby.ts';
import type { Unread } from './unread.ts';

/** Whether the result is filled in anew for each page or on each day. */
export const isRunningField = (code: string): boolean =>
  /^\s*(?:PAGE|NUMPAGES|SECTIONPAGES|DATE|TIME)\b/i.test(code);

/** Notes what a code holds that its result doesn't show. */
export function noteFieldCode(code: string, unread: Unread): void {
  const [, name = '', rest = ''] = /^\s*(\w+)\s*([^]*)/.exec(code) ?? [];
  // A switch in first place, such as \l, leads to a bookmark of the same document.
  const [, quoted, bare] = /^(?:"([^"]*)"|([^\s\\]\S*))/.exec(rest) ?? [];
  const target = quoted ?? bare;
  switch (name.toUpperCase()) {
    case 'HYPERLINK':
      if (target && !target.startsWith('#')) unread.markup('links', target);
      return;
    case 'INCLUDEPICTURE':
      return unread.markup('picture addresses', target ?? rest);
    case 'EQ':
      if (!rubyBase(code)) return unread.describe('equations', rest.trim());
      return unread.words('ruby readings', /\\(?:up|do)\s*\d+\s*\(([^)]*)/i.exec(rest)?.[1] ?? '');
    case 'SYMBOL':
    case 'MACROBUTTON':
    case 'GOTOBUTTON':
    case 'BARCODE':
    case 'DISPLAYBARCODE':
      return unread.describe('symbols', rest.trim());
    case 'IF':
    case 'INCLUDETEXT':
    case 'LINK':
    case 'MERGEFIELD':
    case 'XE':
      return unread.markup('field codes', code.trim().replace(/\s+/g, ' '));
    default:
      if (/^\s*=/.test(code)) unread.markup('formulas', code.trim());
  }
}
