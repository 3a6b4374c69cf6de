/** The characters of a Word file, from its piece table ([MS-DOC] 2.4.1) and their formatting. */
import { type Bytes, damaged } from './bytes.ts';
import { decodeCodePage, WESTERN } from '../code-pages.ts';

/** A row of a PLC, Word's table of ranges with a value of fixed size each. */
export interface Range {
  readonly start: number;
  readonly end: number;
  readonly value: Bytes;
}

export function rangesOf(table: Bytes, valueSize: number): Range[] {
  const count = Math.max(0, Math.floor((table.length - 4) / (4 + valueSize)));
  return Array.from({ length: count }, (_, index) => ({
    start: table.u32(index * 4),
    end: table.u32(index * 4 + 4),
    value: table.slice(count * 4 + 4 + index * valueSize, valueSize),
  }));
}

const PAGE = 512;
const COMPRESSED = 0x40000000;

/** The property that marks a tracked deletion, and the code that a piece has for it. */
const DELETED = 0x0800;
const DELETED_IN_PIECE = 0x41;
/** By the top three bits of a property's code. Size 0 stands for a length byte. */
const OPERAND_SIZES = [1, 1, 2, 4, 2, 2, 0, 3];

/** 1 if a list of properties marks a deletion, 0 if it lifts one, and undefined if it says neither. */
function deletionIn(properties: Bytes): number | undefined {
  let value: number | undefined;
  for (let at = 0; at + 2 < properties.length;) {
    const code = properties.u16(at);
    const operand = properties.u8(at + 2);
    // 0x81 is "the opposite of the style", and no style is deleted.
    if (code === DELETED) value = operand & 1;
    at += 2 + (OPERAND_SIZES[code >> 13] || 1 + operand);
  }
  return value;
}

/** 1 for each byte of the main stream that is deleted. */
function deletedBytes(stream: Bytes, pages: Bytes): Uint8Array {
  const deleted = new Uint8Array(stream.length);
  let done = 0;
  for (const { value } of rangesOf(pages, 4)) {
    const page = stream.slice((value.u32(0) & 0x3fffff) * PAGE, PAGE);
    const runs = page.u8(PAGE - 1);
    for (let run = 0; run < runs; run++) {
      const at = page.u8(4 * (runs + 1) + run) * 2;
      if (!at || !deletionIn(page.slice(at + 1, page.u8(at)))) continue;
      const end = page.u32(run * 4 + 4);
      deleted.fill(1, Math.max(done, page.u32(run * 4)), end);
      done = Math.max(done, end);
    }
  }
  return deleted;
}

export interface Characters {
  /** All stories, one after the other. An index is what Word calls a CP. */
  readonly text: string;
  /** 1 for each character that is a tracked deletion. */
  readonly deleted: Uint8Array;
}

export function readCharacters(stream: Bytes, clx: Bytes, formatPages: Bytes): Characters {
  // A fast save leaves changes of formatting here, in front of the pieces that they apply to.
  const changes: Bytes[] = [];
  let at = 0;
  for (; clx.u8(at) === 1; at += 3 + clx.u16(at + 1)) {
    changes.push(clx.slice(at + 3, clx.u16(at + 1)));
  }
  const pieces = rangesOf(clx.slice(at + 5, clx.u32(at + 1)), 8);
  const length = pieces.at(-1)?.end ?? 0;
  if (clx.u8(at) !== 2 || length > stream.length) throw damaged('its piece table is invalid');

  let text = '';
  const placed = pieces.map(({ start, end, value }) => {
    if (start !== text.length || end > length) throw damaged('its pieces are out of order');
    const width = value.u32(2) & COMPRESSED ? 1 : 2;
    const offset = (value.u32(2) & (COMPRESSED - 1)) >> (2 - width);
    const piece = stream.slice(offset, (end - start) * width);
    text += width === 2 ? piece.text(true) : decodeCodePage(piece.data, WESTERN);
    return { start, end, width, offset, change: value.u16(6) };
  });

  const changed = changes.map(deletionIn);
  const byByte = deletedBytes(stream, formatPages);
  const deleted = new Uint8Array(length);
  for (const { start, end, width, offset, change } of placed) {
    let override = change & 1 ? changed[change >> 1] : undefined;
    if ((change & 0xff) === DELETED_IN_PIECE << 1) override = (change >> 8) & 1;
    for (let index = 0; index < end - start; index++) {
      deleted[start + index] = override ?? byByte[offset + index * width] ?? 0;
    }
  }
  return { text, deleted };
}
