/** The marks in the running text of a DOCX or PPTX. */
import type { Formatting, Marks } from '../../marks.ts';
import { SKIP, type Element, type Rule, type Scope } from '../xml.ts';
import { listKey, readProperty, type Properties, type WordStyles } from './word-styles.ts';

/** What is no text, and formatting as it was before a tracked change. */
const PASSED_OVER = /^(?:mc:Fallback|a:fld|w:(?:del|moveFrom|rt|sdtPr|\w+Change))$/;

export function marksRule(marks: Marks, { named, starts }: WordStyles): Rule {
  let column = 1;
  let span = 1;
  let paragraph: Properties = {};
  let paragraphStyle: Properties = {};
  let run: Properties = {};
  let drawn: Formatting = {};

  function row(): Scope {
    const outer = [column, span] as const;
    column = 1;
    return { end: () => ([column, span] = outer) };
  }

  /** On a slide, a merged cell is followed by those that it covers. */
  function cell(): Scope {
    span = 1;
    marks.cell(column);
    return {
      end() {
        column += span;
        marks.cell();
      },
    };
  }

  function noteList(): void {
    const { numId, ilvl } = { ...paragraphStyle, ...paragraph };
    const key = listKey(numId, ilvl);
    marks.listStart(starts.get(key) ?? 1);
    starts.delete(key);
  }

  function wordText(text: string): void {
    const { strike, dstrike, vertAlign, position } = { ...paragraphStyle, ...run };
    marks.text(text, { isStruck: strike || dstrike, shift: vertAlign || position });
  }

  function inWord(element: Element): Scope | undefined {
    const value = element.attribute('w:val');
    switch (element.local) {
      case 'p': {
        const outer = paragraphStyle;
        [paragraph, paragraphStyle] = [{}, {}];
        marks.text('\n');
        return { end: () => (paragraphStyle = outer) };
      }
      case 'pPr':
        return { end: noteList };
      case 't':
        return { text: wordText };
      case 'numId':
      case 'ilvl':
        return readProperty(element, paragraph);
      case 'gridBefore':
        column += Number(value) || 0;
        marks.cell();
        break;
      case 'gridSpan':
        span = Number(value) || 1;
        break;
      case 'pStyle':
        paragraphStyle = named.resolve(value);
        break;
      case 'rStyle':
        run = { ...named.resolve(value), ...run };
        break;
      case 'r':
        run = {};
        break;
      default:
        readProperty(element, run);
    }
    return undefined;
  }

  function inDrawing(element: Element): Scope | undefined {
    const { local } = element;
    if (local === 't') return { text: (text) => marks.text(text, drawn) };
    if (local === 'p') marks.text('\n');
    else if (local === 'r') drawn = {};
    else if (local === 'buAutoNum') marks.listStart(Number(element.attribute('startAt') ?? 1));
    else if (local === 'rPr') {
      drawn = {
        isStruck: (element.attribute('strike') ?? 'noStrike') !== 'noStrike',
        shift: Number.parseFloat(element.attribute('baseline') ?? '') || 0,
      };
    }
    return undefined;
  }

  return (element) => {
    const { name, local } = element;
    if (PASSED_OVER.test(name)) return SKIP;
    if (!/^[wa]:/.test(name)) return undefined;
    if (local === 'tr') return row();
    if (local === 'tc') return cell();
    if (local === 'tab' || local === 'br') marks.text('\n');
    return name.startsWith('w:') ? inWord(element) : inDrawing(element);
  };
}
