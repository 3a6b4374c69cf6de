/** PowerPoint 97 to 2003 ([MS-PPT]): the shapes of each slide, then its notes. */
import { damaged } from './bytes.ts';
import type { CompoundFile } from './compound.ts';
import type { Output } from './output.ts';
import { readLiveRecords } from './ppt-persist.ts';
import { childOf, childrenOf, shapesIn, type TreeRecord } from './records.ts';

const SLIDE = 0x3ee;
const SLIDE_ATOM = 0x3ef;
const NOTES = 0x3f0;
const PAGE_ENTRY = 0x3f3;
const DRAWING = 0x40c;
const PLACEHOLDER = 0xbc3;
const OUTLINE_REFERENCE = 0xf9e;
const TEXT_HEADER = 0xf9f;
const WIDE_TEXT = 0xfa0;
const NARROW_TEXT = 0xfa8;
const PAGE_LIST = 0xff0;
const SHAPE_TREE = 0xf002;
const TEXT_BOX = 0xf00d;
const CLIENT_DATA = 0xf011;

const LIST = { slides: 0, notes: 2 };
/** Placeholders for the date, the slide number, the footer and the header. */
const MARGINALS = new Set([7, 8, 9, 10]);

interface Page {
  readonly id: number;
  readonly persistId: number;
  /** Older versions keep the text of placeholders here, and the shapes refer to it. */
  readonly outline: string[];
}

function textOf({ type, body }: TreeRecord) {
  if (type !== WIDE_TEXT && type !== NARROW_TEXT) return undefined;
  return body.text(type === WIDE_TEXT).replace(/[\r\v]/g, '\n');
}

function pagesOf(document: TreeRecord, kind: number): Page[] {
  const list = childrenOf(document).find(
    ({ type, instance }) => type === PAGE_LIST && instance === kind,
  );
  const pages: Page[] = [];
  for (const record of childrenOf(list)) {
    const { type, body } = record;
    if (type === PAGE_ENTRY) pages.push({ id: body.u32(12), persistId: body.u32(0), outline: [] });
    const outline = pages.at(-1)?.outline ?? [];
    if (type === TEXT_HEADER) outline.push('');
    const text = textOf(record);
    if (text !== undefined) outline.splice(-1, 1, text);
  }
  return pages;
}

const shapesOf = (page: TreeRecord) =>
  shapesIn(childrenOf(childOf(childOf(page, DRAWING), SHAPE_TREE)));

function writePage(page: TreeRecord, { outline }: Page, output: Output) {
  for (const shape of shapesOf(page)) {
    const placeholder = childOf(childOf(shape, CLIENT_DATA), PLACEHOLDER);
    if (placeholder && MARGINALS.has(placeholder.body.u8(4))) continue;
    for (const record of childrenOf(childOf(shape, TEXT_BOX))) {
      const isReference = record.type === OUTLINE_REFERENCE;
      const text = isReference ? outline[record.body.u32(0)] : textOf(record);
      if (isReference && text === undefined) throw damaged("a slide's text is missing");
      if (text) output.add(`${text}\n`);
    }
  }
}

export async function readPpt(compound: CompoundFile, output: Output): Promise<void> {
  const live = await readLiveRecords(compound);
  const notesById = new Map(pagesOf(live.document, LIST.notes).map((page) => [page.id, page]));
  for (const page of pagesOf(live.document, LIST.slides)) {
    const slide = live.get(page.persistId, SLIDE);
    writePage(slide, page, output);
    const notes = notesById.get(childOf(slide, SLIDE_ATOM)?.body.u32(16) ?? 0);
    if (notes) writePage(live.get(notes.persistId, NOTES), notes, output);
  }
}
