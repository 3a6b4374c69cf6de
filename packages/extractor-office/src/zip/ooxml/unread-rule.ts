/** What one part of a DOCX, XLSX or PPTX holds beside the document's text. */
import { marginText } from '../../cells/margins.ts';
import { isRunningField, noteFieldCode } from '../../field-codes.ts';
import { MARGINS, type Unread, type Words } from '../../unread.ts';
import { collect, SKIP, spelledOut, type Element, type Rule, type Scope } from '../xml.ts';
import { isOn } from './word-styles.ts';

const REFERENCES = ['r:id', 'r:embed', 'r:link', 'r:dm', 'r:pict', 'r:href'];
/** Fallbacks repeat their choice, moved text stands in its new place, and the rest is formatting. */
const PASSED_OVER = new Set(['mc:Fallback', 'w:moveFrom', 'w:rPr', 'w:tabs', 'm:ctrlPr', 'm:rPr']);
const SHEET_MARGIN = /^x:(?:odd|even|first)(?:Header|Footer)$/;
const SLIDE_MARGINS = new Set(['hdr', 'ftr', 'dt']);

/**
 * `whole` names the part's own text, if that is not the document's. `refer` gets the id of each
 * relationship that is used, in order.
 */
export function unreadRule(
  unread: Unread,
  whole: Words | undefined,
  refer: (id: string) => void,
  blankStrings: ReadonlySet<number>,
): Rule {
  /** Where text goes now. Nowhere, if it is the document's. */
  let what = whole;
  const fields: { code: string }[] = [];
  let cell: Element | undefined;
  /** Whether the string within the current cell has shown anything. */
  let hasText = false;
  let isInPicture = false;

  function write(text: string): undefined {
    hasText ||= text.trim() !== '';
    const isRunning = what === MARGINS && fields.some(({ code }) => isRunningField(code));
    if (what && !isRunning) unread.words(what, text);
  }

  function writingTo(inner: Words | undefined): Scope {
    const outer = what;
    what = inner;
    return { end: () => (what = outer) };
  }

  function endField(): void {
    noteFieldCode(fields.pop()?.code ?? '', unread);
  }

  /** A box states its default, and then whether it is ticked if that differs. */
  let isTicked: boolean | undefined;

  function inWord(element: Element): Scope | undefined {
    const value = element.attribute('w:val');
    switch (element.name) {
      case 'w:del':
        return writingTo('tracked deletions');
      case 'w:rt':
        return writingTo('ruby readings');
      case 'w:fldSimple':
        fields.push({ code: element.attribute('w:instr') ?? '' });
        return { end: endField };
      case 'w:fldChar':
        if (element.attribute('w:fldCharType') === 'begin') fields.push({ code: '' });
        if (element.attribute('w:fldCharType') === 'end') endField();
        return undefined;
      case 'w:instrText':
        return collect((code) => fields.at(-1) && (fields.at(-1)!.code += code));
      case 'w:sym':
        unread.describe('symbols', spelledOut(element));
        return undefined;
      case 'w:checkBox':
        return { end: () => unread.words('form values', isTicked ? '☒\n' : '☐\n') };
      case 'w:size':
      case 'w:sizeAuto':
        isTicked = false;
        return undefined;
      case 'w:default':
      case 'w:checked':
        isTicked = isOn(value);
        return undefined;
      case 'w:result':
      case 'w:listEntry':
        unread.words('form values', `${value}\n`);
        return undefined;
      default:
        return ['tab', 'ptab', 'br', 'cr'].includes(element.local) ? write('\t') : undefined;
    }
  }

  function inSheet(element: Element): Scope | undefined {
    switch (element.name) {
      case 'x:sheetData':
        unread.markup('cell positions', '');
        return undefined;
      case 'x:c':
        cell = element;
        return undefined;
      case 'x:is':
        hasText = false;
        return { end: () => hasText && unread.cell(cell?.attribute('r') ?? '') };
      case 'x:v': {
        const type = cell?.attribute('t') ?? 'n';
        const position = cell?.attribute('r') ?? '';
        return collect((value) => {
          if (!value.trim() || (type === 's' && blankStrings.has(Number(value)))) return;
          unread.cell(position, type === 'n' ? Number(value) : undefined);
        });
      }
      case 'x:f':
        return collect((code) => unread.markup('formulas', `${cell?.attribute('r')}=${code}`));
      case 'x:definedName':
      case 'x:formula1':
      case 'x:formula2':
        // Print areas and filters have such names.
        if (element.attribute('name')?.startsWith('_xlnm.')) return SKIP;
        return collect((code) =>
          unread.markup('formulas', `${element.attribute('name') ?? ''}=${code}`),
        );
      case 'x:rPh':
        return writingTo('ruby readings');
      case 'x:comment':
        return { end: () => write('\n') };
      default:
        if (!SHEET_MARGIN.test(element.name)) return undefined;
        return collect((coded) => unread.words(MARGINS, marginText(coded)));
    }
  }

  function inDrawing(element: Element): Scope | undefined {
    switch (element.name) {
      case 'p:sp':
        return writingTo(what);
      case 'p:ph':
        // A layout's placeholders hold prompts, which no slide shows.
        what = !whole && SLIDE_MARGINS.has(element.attribute('type') ?? '') ? MARGINS : undefined;
        return undefined;
      case 'a:fld':
        return SKIP;
      case 'a:br':
        return write('\n');
      case 'a:srcRect': {
        const edges = ['l', 't', 'r', 'b'].map((edge) =>
          Math.round(Number(element.attribute(edge) ?? 0) / 1000),
        );
        if (edges.some(Boolean)) unread.markup('picture crops', edges.join(' '));
        return undefined;
      }
      case 'a:prstGeom':
      case 'a:pt':
        // Each picture is a rectangle. Any other may be a bar that covers text.
        if (!isInPicture || element.attribute('prst') !== 'rect')
          unread.markup('shapes', spelledOut(element));
        return undefined;
      case 'v:textpath':
        unread.words(MARGINS, `\n${element.attribute('string') ?? ''}\n`);
        return undefined;
      default:
        if (/^v:(?:rect|roundrect|line|oval|polyline|curve|arc)$/.test(element.name))
          unread.markup('shapes', element.local);
        return undefined;
    }
  }

  return (element) => {
    const { name, local } = element;
    if (PASSED_OVER.has(name) || local === 'svgBlip') return SKIP;
    for (const attribute of REFERENCES) {
      const id = element.attribute(attribute);
      if (id) refer(id);
    }
    if (name === 'm:t') return collect((text) => unread.describe('equations', text));
    if (name.startsWith('m:')) {
      if (/^m:(?:f|den|rad|sub|sup|nary|d|mr|e|acc|bar|\w*[cC]hr)$/.test(name))
        unread.describe('equations', spelledOut(element));
      return undefined;
    }
    if (local === 't' || local === 'delText') return { text: write };
    if (local === 'p' || local === 'text')
      return { text: local === 'text' ? write : null, end: () => write('\n') };
    if (local === 'pic') {
      isInPicture = true;
      return { end: () => (isInPicture = false) };
    }
    if (name.startsWith('w:')) return inWord(element);
    return name.startsWith('x:') ? inSheet(element) : inDrawing(element);
  };
}
