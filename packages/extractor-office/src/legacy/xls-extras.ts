/** What an Excel 97 file holds beside its text. */
import { marginText } from '../cells/margins.ts';
import { MARGINS, type Unread } from '../unread.ts';
import { Bytes, hexOf } from './bytes.ts';
import type { CompoundFile } from './compound.ts';
import { addPictures, addShapes } from './drawings.ts';
import { StringReader, substream, type BiffRecord } from './xls-records.ts';
import { COMMENT_OBJECT, readWorkbook, RECORD, shortNumber } from './xls.ts';

const UNREAD = {
  header: 0x14,
  footer: 0x15,
  name: 0x18,
  background: 0xe9,
  drawingStore: 0xeb,
  drawing: 0xec,
  link: 0x1b8,
  arrayFormula: 0x221,
  sharedFormula: 0x4bc,
  marginPictures: 0x866,
};
const CHART_SHEET = 0x20;
const BUILT_IN_NAME = 0x20;
/** Check boxes, option buttons, spinners, scroll bars and lists. */
const CONTROLS = new Set([0x0b, 0x0c, 0x10, 0x11, 0x12, 0x14]);

function joined(records: readonly BiffRecord[]): Bytes {
  const parts = records.flatMap(({ body, continued }) => [body, ...continued]);
  const all = new Uint8Array(parts.reduce((size, { length }) => size + length, 0));
  let at = 0;
  for (const { data } of parts) {
    all.set(data, at);
    at += data.length;
  }
  return new Bytes(all);
}

function addCells({ type, body }: BiffRecord, unread: Unread): void {
  const position = (offset = 0) => `${body.u16(0)},${body.u16(2) + offset}`;
  switch (type) {
    case RECORD.number:
      return unread.cell(position(), body.f64(6));
    case RECORD.shortNumber:
      return unread.cell(position(), shortNumber(body.i32(6)));
    case RECORD.shortNumbers:
      for (let index = 0; index < body.length / 6 - 1; index++)
        unread.cell(position(index), shortNumber(body.i32(6 + index * 6)));
      return;
    case RECORD.formula:
      unread.markup('formulas', `${position()}=${hexOf(body.slice(20).data)}`);
      return unread.cell(position(), body.u16(12) === 0xffff ? undefined : body.f64(6));
    case RECORD.label:
    case RECORD.richLabel:
    case RECORD.sharedLabel:
    case RECORD.booleanOrError:
      return unread.cell(position());
    default:
  }
}

function addSheet(stream: Bytes, start: number, unread: Unread): void {
  const drawing: BiffRecord[] = [];
  let isComment = false;
  let end = start;
  for (const record of substream(stream, start)) {
    const { type, body, continued } = record;
    // The records of a chart were passed over, and lie between this one and the last.
    const from = [body, ...continued].reduce((at, { length }) => at - 4 - length, record.end);
    if (from > end) unread.data('charts', stream.slice(end, from - end).data);
    end = record.end;
    addCells(record, unread);
    if (type === UNREAD.drawing) drawing.push(record);
    else if ((type === UNREAD.header || type === UNREAD.footer) && body.length > 2)
      unread.words(MARGINS, marginText(new StringReader(record, 0).string()));
    else if (type === UNREAD.link) unread.markup('links', hexOf(body.data));
    else if (type === UNREAD.arrayFormula || type === UNREAD.sharedFormula)
      unread.markup('formulas', hexOf(body.data));
    else if (type === UNREAD.background) unread.data('pictures', joined([record]).data);
    else if (type === RECORD.object) {
      isComment = body.u16(4) === COMMENT_OBJECT;
      if (CONTROLS.has(body.u16(4))) unread.data('form values', body.slice(22).data);
    } else if (type === RECORD.objectText && isComment && body.u16(10) > 0)
      unread.words(
        'comments',
        `${new StringReader(record, body.length).characters(body.u16(10))}\n`,
      );
  }
  addShapes(joined(drawing), unread);
  if (stream.u16(start + 6) === CHART_SHEET)
    unread.data('charts', stream.slice(start, end - start).data);
}

export async function gather(compound: CompoundFile, unread: Unread): Promise<void> {
  const stream = await compound.read('workbook');
  const shared = [...substream(stream, 0)];
  const ofType = (wanted: number) => shared.filter(({ type }) => type === wanted);
  addPictures(joined(ofType(UNREAD.drawingStore)), unread);
  for (const record of ofType(UNREAD.marginPictures))
    unread.data('pictures', joined([record]).data);
  for (const { body } of ofType(UNREAD.name))
    if (!(body.u16(0) & BUILT_IN_NAME)) unread.markup('formulas', hexOf(body.data));
  for (const { start } of readWorkbook(stream).sheets) addSheet(stream, start, unread);
}
