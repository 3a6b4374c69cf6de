/** Reads the sections of a file's index of objects: tables, and the streams of PDF 1.5. */
import { bigEndian } from '@iscc-kit/extractor-common/internal/bytes';
import { Flaw } from './flaw.ts';
import type { Dictionary, Parser, Value } from './syntax.ts';

/** An object is at an offset, within another object, or deleted. */
export type Place = { offset: number } | { within: number } | undefined;
export type Section = [number: number, place: Place][];

/** `parser` stands after the keyword `xref`, and ends after `trailer`. */
export function readTable(parser: Parser): Section {
  const section: Section = [];
  while (!parser.accept('trailer')) {
    const first = parser.integer();
    for (let at = 0, count = parser.integer(); at < count; at++) {
      const offset = parser.integer();
      parser.integer();
      section.push([first + at, parser.token() === 'n' ? { offset } : undefined]);
    }
  }
  return section;
}

const PNG_NONE = 0;
const PNG_UP = 2;

/** Writers use only PNG's filter "up" here. For any other, PDFium's copy of the file serves. */
function withoutPredictor(data: Uint8Array, width: number, predictor: number): Uint8Array {
  if (predictor > 1 && predictor < 10) throw new Flaw('the index has a rare predictor');
  if (!(predictor >= 10)) return data;
  const rows = new Uint8Array(Math.floor(data.length / (width + 1)) * width);
  for (let from = 0, to = 0; to < rows.length;) {
    const filter = data[from++];
    if (filter !== PNG_NONE && filter !== PNG_UP) throw new Flaw('the index has a rare predictor');
    const addsAbove = filter === PNG_UP && to > 0;
    for (const end = to + width; to < end; to++) {
      rows[to] = data[from++]! + (addsAbove ? rows[to - width]! : 0);
    }
  }
  return rows;
}

function numbersOf(value: Value | undefined): number[] {
  if (Array.isArray(value) && value.every((item) => typeof item === 'number')) return value;
  throw new Flaw('the index is malformed');
}

export function readIndexStream(dictionary: Dictionary, data: Uint8Array): Section {
  const [typeWidth = 0, placeWidth = 0, restWidth = 0] = numbersOf(dictionary.get('W'));
  const areCounts = [typeWidth, placeWidth, restWidth].every(
    (each) => Number.isInteger(each) && each >= 0,
  );
  if (!areCounts || placeWidth < 1) throw new Flaw('the index is malformed');
  const [parameters] = [dictionary.get('DecodeParms')].flat();
  const predictor = parameters instanceof Map ? parameters.get('Predictor') : undefined;
  const width = typeWidth + placeWidth + restWidth;
  const rows = withoutPredictor(data, width, typeof predictor === 'number' ? predictor : 1);

  const ranges = numbersOf(dictionary.get('Index') ?? [0, dictionary.get('Size') ?? null]);
  const section: Section = [];
  let row = 0;
  for (let range = 0; range + 1 < ranges.length; range += 2) {
    for (let at = 0; at < ranges[range + 1]! && row + width <= rows.length; at++, row += width) {
      const type = typeWidth > 0 ? bigEndian(rows, row, typeWidth) : 1;
      const field = bigEndian(rows, row + typeWidth, placeWidth);
      section.push([ranges[range]! + at, [undefined, { offset: field }, { within: field }][type]]);
    }
  }
  return section;
}
