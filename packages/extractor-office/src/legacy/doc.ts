/** Word 97 to 2003 ([MS-DOC]): the body, with notes and text boxes where they are anchored. */
import { type Bytes, damaged, encrypted, tooOld } from './bytes.ts';
import type { CompoundFile } from './compound.ts';
import { type Characters, rangesOf, readCharacters } from './doc-characters.ts';
import type { Output } from './output.ts';
import { childOf, childrenOf, GROUP, HEADER_SIZE, recordAt, shapesIn } from './records.ts';
import { rubyBase } from './ruby.ts';

/** The high byte of the FIB's first word. East Asian editions of Word 6 and 95 have the second. */
const SIGNATURES = new Set([0xa5, 0xa6]);
const WORD_97 = 0xc0;
const ENCRYPTED = 0x100;
const SECOND_TABLE = 0x200;
const SHAPE_ID = 0xf00a;

/** Places in the FIB's list of lengths. The stories follow each other in this order. */
const STORY = { body: 0, footnotes: 1, endnotes: 5, textBoxes: 6 };

/** Places in the FIB's list of tables. */
const TABLE = {
  footnoteAnchors: 2,
  footnotes: 3,
  formatPages: 12,
  pieces: 33,
  shapeAnchors: 40,
  endnoteAnchors: 46,
  endnotes: 47,
  drawings: 50,
  textBoxes: 56,
};

type Tables = (index: number) => Bytes;

/** A note or a text box, and the character of the body that it hangs on. */
interface Aside {
  readonly anchor: number;
  readonly start: number;
  readonly end: number;
}

function notes(anchorTable: Bytes, textTable: Bytes): Aside[] {
  return rangesOf(anchorTable, 2).map(({ start: anchor }, index) => ({
    anchor,
    start: textTable.u32(index * 4),
    end: textTable.u32(index * 4 + 4),
  }));
}

/** Anchors by shape id. The shapes of a group share the group's. */
function shapeAnchors(table: Tables): Map<number | undefined, number> {
  const rows = rangesOf(table(TABLE.shapeAnchors), 26);
  const anchors = new Map<number | undefined, number>(
    rows.map(({ start, value }) => [value.u32(0), start]),
  );
  const drawings = table(TABLE.drawings);
  if (drawings.length === 0) return anchors;
  // Behind the shared settings come the drawings of body and headers, each after a byte's label.
  for (let at = HEADER_SIZE + drawings.u32(4); at + HEADER_SIZE < drawings.length;) {
    const drawing = recordAt(drawings, at + 1);
    for (const member of childrenOf(childOf(drawing, GROUP))) {
      const ids = [...shapesIn([member])].map((shape) => childOf(shape, SHAPE_ID)?.body.u32(0));
      const anchor = anchors.get(ids[0]);
      if (anchor !== undefined) for (const id of ids) anchors.set(id, anchor);
    }
    at += 1 + HEADER_SIZE + drawing.body.length;
  }
  return anchors;
}

function textBoxes(table: Tables, bodyEnd: number): Aside[] {
  // The last row, and any that is marked reusable, belongs to no shape.
  const boxes = rangesOf(table(TABLE.textBoxes), 22)
    .slice(0, -1)
    .filter(({ value }) => value.u16(8) === 0);
  if (boxes.length === 0) return [];
  const anchors = shapeAnchors(table);
  return boxes.map(({ start, end, value }) => ({
    anchor: anchors.get(value.u32(14)) ?? bodyEnd,
    start,
    end,
  }));
}

/** Hides each field's code: from U+0013 to U+0014, or to U+0015 if it has no result. */
function hideFieldCodes({ text, deleted: hidden }: Characters) {
  const open: (number | undefined)[] = [];
  const codes: [start: number, end: number][] = [];
  // oxlint-disable-next-line no-control-regex -- Word's field marks
  for (const { 0: mark, index } of text.matchAll(/[\x13-\x15]/g)) {
    if (mark === '\x13') {
      open.push(index);
      continue;
    }
    const start = open.pop();
    if (mark === '\x14') open.push(undefined);
    if (start === undefined) continue;
    while ((codes.at(-1)?.[0] ?? -1) > start) codes.pop();
    codes.push([start, index]);
  }
  for (const [start, end] of codes) {
    const [from, to] = rubyBase(text.slice(start + 1, end)) ?? [0, 0];
    hidden.fill(1, start, start + 1 + from).fill(1, start + 1 + to, end);
  }
}

// oxlint-disable-next-line no-control-regex -- Word's marks for breaks, cells, anchors and hyphens
const MARK = /[\0-\x08\n-\x1f]/g;
const MARK_TEXT: Readonly<Record<string, string>> = {
  '\x07': '\t',
  '\n': '\n',
  '\v': '\n',
  '\f': '\n',
  '\r': '\n',
  '\x0e': '\n',
  '\x1e': '\u2011',
};

const plainText = (text: string) => text.replace(MARK, (mark) => MARK_TEXT[mark] ?? '');

function writeRange({ text, deleted }: Characters, start: number, end: number, output: Output) {
  if (start > end || end > text.length) throw damaged('a part of its text is missing');
  for (let from = start, to = start; from < end; from = to) {
    while (to < end && deleted[to] === deleted[from]) to++;
    if (deleted[from]) continue;
    output.add(plainText(text.slice(from, to)));
  }
}

async function openDoc(compound: CompoundFile) {
  const main = await compound.read('worddocument');
  if (!SIGNATURES.has(main.u8(1))) throw damaged('its main stream has no signature');
  if (main.u16(10) & ENCRYPTED) throw encrypted('Word document');
  if (main.u16(2) < WORD_97) throw tooOld('Word 6 and 95');
  const tables = await compound.read(main.u16(10) & SECOND_TABLE ? '1table' : '0table');
  const table: Tables = (index) => {
    const length = main.u32(158 + index * 8);
    return tables.slice(length && main.u32(154 + index * 8), length);
  };
  const storyStart = (story: number): number =>
    story === STORY.body ? 0 : storyStart(story - 1) + main.u32(72 + story * 4);
  const characters = readCharacters(main, table(TABLE.pieces), table(TABLE.formatPages));
  return { table, storyStart, characters };
}

export async function readDoc(compound: CompoundFile, output: Output): Promise<void> {
  const { table, storyStart, characters } = await openDoc(compound);

  /** The asides of a story lie one behind the other, so no text is gone through twice. */
  function inStory(story: number, asides: Aside[]): Aside[] {
    const base = storyStart(story);
    return asides.map(({ anchor, start, end }, index) => {
      if (start > end || start < (asides[index - 1]?.end ?? 0)) throw damaged('its notes overlap');
      return { anchor, start: base + start, end: base + end };
    });
  }

  hideFieldCodes(characters);
  const bodyEnd = storyStart(STORY.body + 1);
  const asides = [
    ...inStory(STORY.footnotes, notes(table(TABLE.footnoteAnchors), table(TABLE.footnotes))),
    ...inStory(STORY.endnotes, notes(table(TABLE.endnoteAnchors), table(TABLE.endnotes))),
    ...inStory(STORY.textBoxes, textBoxes(table, bodyEnd)),
  ].toSorted((a, b) => a.anchor - b.anchor);

  let done = 0;
  for (const { anchor, start, end } of asides) {
    const upTo = Math.min(anchor + 1, bodyEnd);
    writeRange(characters, done, upTo, output);
    done = upTo;
    if (anchor < bodyEnd && characters.deleted[anchor]) continue;
    output.add('\n');
    writeRange(characters, start, end, output);
  }
  writeRange(characters, done, bodyEnd, output);
}
