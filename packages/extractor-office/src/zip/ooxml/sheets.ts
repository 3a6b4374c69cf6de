import { dayNumber } from '../../cells/day-number.ts';
import { DAYS_FROM_1900_TO_1904 } from '../../cells/display.ts';
import type { WorkbookFormats } from '../../cells/workbook-formats.ts';
import type { Archive } from '../archive.ts';
import { damaged } from '../damaged.ts';
import type { Document } from '../metadata.ts';
import { TextFlow } from '../text-flow.ts';
import { collect, readPart, SKIP, streamPart, type Element, type Rule } from '../xml.ts';
import { readCellFormats } from './cell-formats.ts';
import { drawingText } from './drawing.ts';
import { openPackage, Relationships } from './package.ts';

interface Workbook {
  readonly strings: readonly string[];
  readonly formats: WorkbookFormats;
}

/** Characters that XML can't hold are written as `_x000D_`. */
const unescaped = (text: string) =>
  text.replace(/_x([\da-f]{4})_/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));

async function readStrings(archive: Archive, path: string | undefined): Promise<string[]> {
  const strings: string[] = [];
  let string = '';
  if (path === undefined) return strings;
  await readPart(archive, path, ({ name }) => {
    if (name === 'x:t') return collect((text) => (string += text));
    if (name === 'x:rPh') return SKIP;
    if (name !== 'x:si') return undefined;
    string = '';
    return { end: () => strings.push(unescaped(string)) };
  });
  return strings;
}

function cellText(cell: Element, value: string, { strings, formats }: Workbook): string {
  if (value === '') return '';
  const format = formats.ofStyle(Number(cell.attribute('s') ?? 0));
  switch (cell.attribute('t') ?? 'n') {
    case 's': {
      const string = strings[Number(value)];
      if (string === undefined) throw damaged(`its shared string ${Number(value)} is missing`);
      return format.text(string);
    }
    case 'n':
      return Number.isFinite(Number(value)) ? format.number(Number(value)) : value;
    case 'b':
      return value === '1' || value === 'true' ? 'TRUE' : 'FALSE';
    case 'd': {
      const days = dayNumber(value) - (formats.date1904 ? DAYS_FROM_1900_TO_1904 : 0);
      return Number.isNaN(days) ? value : format.number(days);
    }
    case 'e':
      return value;
    default:
      return format.text(unescaped(value));
  }
}

function sheetRule(
  archive: Archive,
  flow: TextFlow,
  workbook: Workbook,
  drawings: Element[],
): Rule {
  let value = '';
  const valueScope = { text: (text: string) => (value += text) };
  const writeCell = (cell: Element) => {
    const text = cellText(cell, value, workbook);
    archive.spend(Math.max(0, text.length - value.length));
    flow.write(text);
    flow.endLine();
  };
  return (element) => {
    switch (element.name) {
      case 'x:c':
        value = '';
        return { end: () => writeCell(element) };
      case 'x:v':
      case 'x:t':
        return valueScope;
      case 'x:is':
        value = '';
        return undefined;
      case 'x:rPh':
        return SKIP;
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
  let date1904 = false;
  const listSheets: Rule = (element) => {
    // A macro module is listed as a sheet with an empty reference.
    if (element.name === 'x:sheet' && element.attribute('r:id') !== '') {
      sheets.push({
        name: unescaped(element.attribute('name') ?? ''),
        path: links.target(element),
      });
    }
    if (element.name === 'x:workbookPr')
      date1904 = /^(?:1|true)$/.test(element.attribute('date1904') ?? '');
    return undefined;
  };
  await readPart(archive, main, listSheets, 'x:workbook');
  archive.expect([...sheets.map(({ path }) => path), ...links.ofType('sharedStrings', 'styles')]);

  async function* text() {
    const strings = await readStrings(archive, links.ofType('sharedStrings')[0]);
    const formats = await readCellFormats(archive, links.ofType('styles')[0], date1904);
    const flow = new TextFlow(archive);
    for (const { name, path } of sheets) {
      flow.write(name);
      flow.endLine();
      const drawings: Element[] = [];
      const rule = sheetRule(archive, flow, { strings, formats }, drawings);
      yield* flow.follow(streamPart(archive, path, rule));
      if (drawings.length === 0) continue;
      const sheetLinks = await Relationships.of(archive, path);
      for (const drawing of drawings) yield* drawingText(archive, flow, sheetLinks.target(drawing));
    }
  }
  return { text: text(), metadataParts };
}
