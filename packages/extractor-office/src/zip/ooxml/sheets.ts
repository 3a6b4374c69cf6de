import { dayNumber } from '../../cells/day-number.ts';
import { cellFormat, DAYS_FROM_1900_TO_1904 } from '../../cells/display.ts';
import { tikaCellFormat } from '../../cells/tika-display.ts';
import type { WorkbookFormats } from '../../cells/workbook-formats.ts';
import { rulesOf } from '../../profile.ts';
import type { Archive } from '../archive.ts';
import { damaged } from '../damaged.ts';
import type { Document } from '../metadata.ts';
import { TextFlow } from '../text-flow.ts';
import { collect, readPart, SKIP, streamPart, type Element, type Rule } from '../xml.ts';
import { readCellFormats } from './cell-formats.ts';
import { CellComments, readCommentLines } from './comments.ts';
import { drawingText } from './drawing.ts';
import { openPackage, Relationships } from './package.ts';
import { Formulas } from '../../cells/formulas.ts';

interface Workbook {
  readonly strings: readonly string[];
  readonly formats: WorkbookFormats;
  readonly display: Display;
  readonly formulas: Formulas;
}

/** Characters that XML can't hold are written as `_x000D_`. */
const unescaped = (text: string) =>
  text.replace(/_x([\da-f]{4})_/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));

/** How a program shows cells. */
interface Display {
  readonly format: typeof cellFormat;
  readonly string: (written: string) => string;
  readonly error: (code: string) => string;
}

const DISPLAYS = {
  excel: { format: cellFormat, string: unescaped, error: (code) => code },
  tika: { format: tikaCellFormat, string: (written) => written, error: (code) => `ERROR:${code}` },
} satisfies Record<string, Display>;

async function readStrings(archive: Archive, path: string | undefined): Promise<string[]> {
  const { counts, cells } = rulesOf(archive.options);
  const strings: string[] = [];
  let string = '';
  if (path === undefined) return strings;
  await readPart(archive, path, ({ name }) => {
    if (name === 'x:t') return collect((text) => (string += text));
    if (name === 'x:rPh') return counts('readings') ? undefined : SKIP;
    if (name !== 'x:si') return undefined;
    string = '';
    return { end: () => strings.push(DISPLAYS[cells].string(string)) };
  });
  return strings;
}

function cellText(cell: Element, value: string, { strings, formats, display }: Workbook): string {
  if (value === '') return '';
  const format = formats.ofStyle(Number(cell.attribute('s') ?? 0));
  switch (cell.attribute('t') ?? 'n') {
    case 's': {
      const string = strings[Number(value)];
      if (string === undefined) throw damaged(`its shared string ${Number(value)} is missing`);
      return format.text(string);
    }
    case 'n':
      return Number.isFinite(Number(value)) ? format.number(Number(value), value) : value;
    case 'b':
      return value === '1' || value === 'true' ? 'TRUE' : 'FALSE';
    case 'd': {
      const days = dayNumber(value) - (formats.date1904 ? DAYS_FROM_1900_TO_1904 : 0);
      return Number.isNaN(days) ? value : format.number(days);
    }
    case 'e':
      return display.error(value);
    default:
      return format.text(display.string(value));
  }
}

function sheetRule(
  archive: Archive,
  flow: TextFlow,
  workbook: Workbook,
  comments: CellComments,
  drawings: Element[],
): Rule {
  const { counts } = rulesOf(archive.options);
  let value = '';
  let hasFormula = false;
  const valueScope = { text: (text: string) => (value += text) };
  const writeCell = (cell: Element) => {
    // A formula may well give an empty text.
    if (hasFormula)
      workbook.formulas.note(value || (cell.attribute('t') === 'str' ? '' : undefined));
    const text = cellText(cell, value, workbook);
    archive.spend(Math.max(0, text.length - value.length));
    flow.write(comments.takeBefore(cell.attribute('r') ?? ''));
    flow.write(text);
    flow.endLine();
  };
  return (element) => {
    switch (element.name) {
      case 'x:sheetData':
        return { end: () => flow.write(comments.takeBefore()) };
      case 'x:c':
        [value, hasFormula] = ['', false];
        return { end: () => writeCell(element) };
      case 'x:f':
        hasFormula = true;
        return undefined;
      case 'x:v':
      case 'x:t':
        return valueScope;
      case 'x:is':
        value = '';
        return undefined;
      case 'x:rPh':
        return counts('readings') ? undefined : SKIP;
      case 'x:drawing':
        drawings.push(element);
        return undefined;
      default:
        return undefined;
    }
  };
}

export async function open(archive: Archive): Promise<Document> {
  const { main, links, metadataParts } = await openPackage(archive);
  const sheets: { name: string; path: string }[] = [];
  let [date1904, asksForCalculation] = [false, false];
  const formulas = new Formulas();
  const listSheets: Rule = (element) => {
    // A macro module is listed as a sheet with an empty reference.
    if (element.name === 'x:sheet' && element.attribute('r:id') !== '') {
      sheets.push({
        name: unescaped(element.attribute('name') ?? ''),
        path: links.target(element),
      });
    }
    const isSet = (name: string) => /^(?:1|true)$/.test(element.attribute(name) ?? '');
    if (element.name === 'x:workbookPr') date1904 = isSet('date1904');
    if (element.name === 'x:calcPr') asksForCalculation = isSet('fullCalcOnLoad');
    return undefined;
  };
  await readPart(archive, main, listSheets, 'x:workbook');
  archive.expect([...sheets.map(({ path }) => path), ...links.ofType('sharedStrings', 'styles')]);

  async function* text() {
    const strings = await readStrings(archive, links.ofType('sharedStrings')[0]);
    const { cells, counts } = rulesOf(archive.options);
    const display = DISPLAYS[cells];
    const formats = await readCellFormats(
      archive,
      links.ofType('styles')[0],
      date1904,
      display.format,
    );
    const flow = new TextFlow(archive);
    for (const { name, path } of sheets) {
      flow.write(name);
      flow.endLine();
      const drawings: Element[] = [];
      const own = counts('comments') ? await Relationships.of(archive, path) : undefined;
      const comments = await CellComments.read(archive, own?.stored('comments')[0]);
      const rule = sheetRule(
        archive,
        flow,
        { strings, formats, display, formulas },
        comments,
        drawings,
      );
      yield* flow.follow(streamPart(archive, path, rule));
      if (!own && drawings.length === 0) continue;
      const sheetLinks = own ?? (await Relationships.of(archive, path));
      for (const threads of sheetLinks.counted('comments', 'threadedComment')) {
        yield await readCommentLines(archive, threads);
      }
      for (const drawing of drawings) yield* drawingText(archive, flow, sheetLinks.target(drawing));
      if (counts('link targets')) yield `${[...sheetLinks.addresses().values()].join('\n')}\n`;
    }
  }

  async function holders() {
    const paths: string[] = [];
    for (const { path } of sheets) {
      const own = await Relationships.of(archive, path);
      paths.push(path, ...own.stored('drawing'), ...own.stored('vmlDrawing'));
    }
    return [...paths, main];
  }
  const embedded = async () =>
    (await import('./embedded-parts.ts')).listEmbeddedParts(archive, await holders());
  const laterWarnings = async () => formulas.warnings(asksForCalculation);
  return { text: text(), metadataParts, laterWarnings, embedded, mayDiffer: links.isStrict };
}
