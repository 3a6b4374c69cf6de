/** OpenDocument texts, presentations and spreadsheets, which share one vocabulary. */
import type { Role, TextRules } from '../../profile.ts';
import { damaged } from '../damaged.ts';
import { Passage, type TextFlow } from '../text-flow.ts';
import { SKIP, type Element, type Rule, type Scope } from '../xml.ts';
import type { CellStyles } from './cell-styles.ts';
import { CellValues } from './cell-values.ts';
import { Deletions } from './deletions.ts';
import { TableGrid } from './table-grid.ts';
import type { Formulas } from '../../cells/formulas.ts';

const LONGEST_SPACE = 1000;

const NOT_TEXT = new Set(['office:binary-data', 'office:scripts', 'table:dde-links']);
/** Elements with paragraphs that are not the running text. */
const CONTAINERS = new Map<string, Role>([
  ['office:annotation', 'comments'],
  ['officeooo:annotation', 'comments'],
  ['office:forms', 'ODF forms and scripts'],
  ['table:content-validations', 'ODF forms and scripts'],
  ['draw:object', 'embedded files'],
  ['table:tracked-changes', 'ODF deletions'],
]);
/** Elements with characters of their own that are not the running text. */
const RUNS = new Map<string, Role>([
  ['svg:desc', 'descriptions of shapes'],
  ['svg:title', 'descriptions of shapes'],
  ['text:note-citation', 'ODF note marks'],
  ['text:number', 'list numbers'],
  ['text:ruby-text', 'readings'],
  ['text:script', 'ODF forms and scripts'],
]);
const MARGINS = new Set(['header', 'footer', 'date-time', 'page-number']);

const isPageFurniture = (shape: Element) =>
  shape.attribute('presentation:placeholder') === 'true' ||
  MARGINS.has(shape.attribute('presentation:class') ?? '');

function countOf(element: Element, attribute: string): number {
  const count = Number(element.attribute(attribute) ?? 1);
  if (!Number.isSafeInteger(count) || count < 0) throw damaged(`${attribute} is not a count`);
  return Math.max(count, 1);
}

export function contentRule(
  flow: TextFlow,
  styles: CellStyles,
  rules: TextRules,
  formulas: Formulas,
): Rule {
  const { counts, order } = rules;
  const deletions = new Deletions();
  const paragraph: Scope = {
    text: (text) => flow.write(deletions.isInside ? '' : text),
    end: flow.endLine,
  };
  const repeated = (times: number) =>
    times > 1 && counts('ODF repeated cells') ? { end: flow.repeat(times) } : undefined;
  let isSpreadsheet = false;
  let shapes: Passage | undefined;
  const values = new CellValues(styles);
  let grid = new TableGrid();
  /** Whether the current cell has a paragraph. One in a shape on it doesn't count. */
  let hasParagraph = false;

  function cell(element: Element): Scope {
    const count = countOf(element, 'table:number-columns-repeated');
    const style = grid.passCell(element, count);
    const repetition = repeated(count);
    hasParagraph = false;
    return {
      end() {
        if (element.attribute('table:formula'))
          formulas.note(
            hasParagraph
              ? ''
              : values.show(element, style) || element.attribute('office:string-value'),
          );
        if (!hasParagraph && counts('ODF values without a paragraph')) {
          flow.insertLine(values.show(element, style));
        }
        hasParagraph = true;
        repetition?.end();
      },
    };
  }

  function table(element: Element): Scope {
    const scope = isSpreadsheet && !shapes ? sheet(element.attribute('table:name')) : undefined;
    if (scope === SKIP) return SKIP;
    const outer = grid;
    grid = new TableGrid();
    return {
      end() {
        grid = outer;
        scope?.end?.();
      },
    };
  }

  function shape(): Scope {
    const hadParagraph = hasParagraph;
    const resume = order === 'as shown' && shapes ? flow.divert(shapes) : undefined;
    return {
      text: null,
      end() {
        hasParagraph = hadParagraph;
        resume?.();
      },
    };
  }

  /** A sheet is its name, its cells and then its shapes, as in Excel's formats. */
  function sheet(name = ''): Scope {
    // The cells of a linked file are cached in a table that is named after the file's URL.
    if (/^'.*'#/.test(name) && !counts('ODF linked sheets')) return SKIP;
    if (counts('ODF sheet names')) flow.write(name);
    flow.endLine();
    const own = (shapes = new Passage());
    return {
      end() {
        shapes = undefined;
        flow.insert(own);
      },
    };
  }

  return (element) => {
    const { name } = element;
    if (NOT_TEXT.has(name)) return SKIP;
    const container = CONTAINERS.get(name);
    if (container) return counts(container) ? { text: null } : SKIP;
    const run = RUNS.get(name);
    if (run) return counts(run) ? paragraph : SKIP;
    const change = counts('ODF deletions') ? undefined : deletions.read(element);
    if (change) return change;
    switch (name) {
      case 'office:spreadsheet':
        isSpreadsheet = true;
        return undefined;
      case 'text:p':
      case 'text:h':
        hasParagraph = true;
        flow.endLine();
        return paragraph;
      case 'text:s':
        flow.write(' '.repeat(Math.min(countOf(element, 'text:c'), LONGEST_SPACE)));
        return undefined;
      case 'text:tab':
        flow.write('\t');
        return undefined;
      case 'text:line-break':
        flow.write('\n');
        return undefined;
      case 'text:page-number':
      case 'text:page-count':
        return counts('ODF page numbers') ? undefined : SKIP;
      case 'text:note':
        return { text: null };
      case 'table:table-column':
        grid.addColumns(element, Number(element.attribute('table:number-columns-repeated') ?? 1));
        return undefined;
      case 'table:table-row':
        grid.startRow(element);
        return repeated(countOf(element, 'table:number-rows-repeated'));
      case 'table:table-cell':
        return cell(element);
      case 'table:covered-table-cell':
        return counts('ODF covered cells') ? cell(element) : SKIP;
      case 'table:table':
        return table(element);
      default:
        if (!name.startsWith('draw:')) return undefined;
        return isPageFurniture(element) && !counts('margins of slides') ? SKIP : shape();
    }
  };
}
