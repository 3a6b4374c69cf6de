/** Excel 97 to 2003 ([MS-XLS]): each sheet's cells as they are shown, row by row. */
import { WorkbookFormats } from '../cells/workbook-formats.ts';
import { type Bytes, damaged, tooOld } from './bytes.ts';
import type { CompoundFile } from './compound.ts';
import type { Output } from './output.ts';
import { type BiffRecord, StringReader, substream } from './xls-records.ts';

const RECORD = {
  formula: 0x06,
  date1904: 0x22,
  object: 0x5d,
  sheet: 0x85,
  shortNumbers: 0xbd,
  richLabel: 0xd6,
  style: 0xe0,
  sharedStrings: 0xfc,
  sharedLabel: 0xfd,
  objectText: 0x1b6,
  number: 0x203,
  label: 0x204,
  booleanOrError: 0x205,
  formulaString: 0x207,
  shortNumber: 0x27e,
  format: 0x41e,
};
const BIFF8 = 0x600;
const COMMENT_OBJECT = 0x19;
const MACRO_MODULE = 6;
const FIRST_OWN_FORMAT = 164;
const LONGEST_FORMAT = 255;
const ERRORS: Readonly<Record<number, string>> = {
  0x00: '#NULL!',
  0x07: '#DIV/0!',
  0x0f: '#VALUE!',
  0x17: '#REF!',
  0x1d: '#NAME?',
  0x24: '#NUM!',
  0x2a: '#N/A',
};

interface Workbook {
  readonly sheets: { name: string; start: number }[];
  readonly strings: string[];
  readonly formats: WorkbookFormats;
}

function formatCode(record: BiffRecord) {
  // Some writers misstate the length when they repeat a built-in format, which needs no record.
  const { body } = record;
  if (body.u16(0) < FIRST_OWN_FORMAT && 5 + body.u16(2) > body.length) return undefined;
  const code = new StringReader(record, 2).string();
  if (code.length > LONGEST_FORMAT) throw damaged('a number format is longer than Excel allows');
  return code;
}

function readWorkbook(stream: Bytes): Workbook {
  const formats = new WorkbookFormats();
  const book: Workbook = { sheets: [], strings: [], formats };
  for (const record of substream(stream, 0)) {
    const { type, body } = record;
    if (type === RECORD.date1904) formats.date1904 = body.u16(0) === 1;
    if (type === RECORD.style) formats.styles.push(body.u16(2));
    if (type === RECORD.format) formats.codes.set(body.u16(0), formatCode(record));
    if (type === RECORD.sheet && body.u8(5) !== MACRO_MODULE) {
      book.sheets.push({ name: new StringReader(record, 6).string(1), start: body.u32(0) });
    }
    if (type === RECORD.sharedStrings) {
      // Some writers state too high a count. A cell that needs a missing string is an error.
      const reader = new StringReader(record, 8);
      while (book.strings.length < body.u32(4) && !reader.done) book.strings.push(reader.string());
    }
  }
  return book;
}

const double = new DataView(new ArrayBuffer(8));

/** An RK number: 30 bits of an integer or of a double, perhaps in hundredths. */
function shortNumber(bits: number) {
  double.setInt32(0, bits & ~3);
  return (bits & 2 ? bits >> 2 : double.getFloat64(0)) / (bits & 1 ? 100 : 1);
}

const booleanOrError = (value: number, isError: boolean) =>
  isError ? (ERRORS[value] ?? '') : value ? 'TRUE' : 'FALSE';

/** The texts of the cells that a record holds, from its own column on. */
function cellTexts(record: BiffRecord, book: Workbook): string[] {
  const { type, body } = record;
  const format = (styleAt = 4) => book.formats.ofStyle(body.u16(styleAt));
  const shown = (value: number, styleAt?: number) => format(styleAt).number(value);
  switch (type) {
    case RECORD.sharedLabel: {
      const text = book.strings[body.u32(6)];
      if (text === undefined) throw damaged("a cell's text is missing");
      return [format().text(text)];
    }
    case RECORD.label:
    case RECORD.richLabel:
      return [format().text(new StringReader(record, 6).string())];
    case RECORD.number:
      return [shown(body.f64(6))];
    case RECORD.shortNumber:
      return [shown(shortNumber(body.i32(6)))];
    case RECORD.shortNumbers:
      return Array.from({ length: body.length / 6 - 1 }, (_, index) =>
        shown(shortNumber(body.i32(6 + index * 6)), 4 + index * 6),
      );
    case RECORD.booleanOrError:
      return [booleanOrError(body.u8(6), body.u8(7) === 1)];
    case RECORD.formula: {
      if (body.u16(12) !== 0xffff) return [shown(body.f64(6))];
      // A string comes in a record of its own.
      const kind = body.u8(6);
      return [kind === 1 || kind === 2 ? booleanOrError(body.u8(8), kind === 2) : ''];
    }
    default:
      return [];
  }
}

/** Returns where the sheet ends. */
function writeSheet(records: Iterable<BiffRecord>, book: Workbook, output: Output): number {
  const cells: { row: number; column: number; text: string }[] = [];
  const textBoxes: string[] = [];
  let isComment = false;
  let formulaStyle = 0;
  let end = 0;
  for (const record of records) {
    const { type, body } = record;
    for (const [index, text] of cellTexts(record, book).entries()) {
      cells.push({ row: body.u16(0), column: body.u16(2) + index, text });
    }
    const last = cells.at(-1);
    if (type === RECORD.formula) formulaStyle = body.u16(4);
    if (type === RECORD.formulaString && last) {
      last.text = book.formats.ofStyle(formulaStyle).text(new StringReader(record, 0).string());
    }
    if (type === RECORD.object) isComment = body.u16(4) === COMMENT_OBJECT;
    if (type === RECORD.objectText && !isComment && body.u16(10) > 0) {
      textBoxes.push(new StringReader(record, body.length).characters(body.u16(10)));
    }
    end = record.end;
  }
  cells.sort((a, b) => a.row - b.row || a.column - b.column);
  for (const [index, { row, text }] of cells.entries()) {
    output.add(text + (cells[index + 1]?.row === row ? '\t' : '\n'));
  }
  for (const text of textBoxes) output.add(`${text}\n`);
  return end;
}

export async function readXls(compound: CompoundFile, output: Output): Promise<void> {
  if (!compound.has('workbook')) throw tooOld('Excel 5 and 95');
  const stream = await compound.read('workbook');
  if (stream.u16(4) === 0x500) throw tooOld('Excel 5 and 95');
  if (stream.u16(4) !== BIFF8) throw damaged('its main stream has no signature');
  const book = readWorkbook(stream);
  let unread = stream.length;
  for (const { name, start } of book.sheets) {
    output.add(`${name}\n`);
    unread -= writeSheet(substream(stream, start), book, output) - start;
    if (unread < 0) throw damaged('its sheets overlap');
  }
}
