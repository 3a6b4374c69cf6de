/** Reads the sections of a file's index of objects: tables, and the streams of PDF 1.5. */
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
function rowsOf(data: Uint8Array, width: number, predictor: number): Uint8Array[] {
  if (predictor > 1 && predictor < 10) throw new Flaw('the index has a rare predictor');
  const tagLength = predictor >= 10 ? 1 : 0;
  const rows: Uint8Array[] = [];
  for (let at = tagLength; at + width <= data.length; at += width + tagLength) {
    const filter = tagLength ? data[at - 1] : PNG_NONE;
    if (filter !== PNG_NONE && filter !== PNG_UP) throw new Flaw('the index has a rare predictor');
    const above = filter === PNG_UP ? rows.at(-1) : undefined;
    rows.push(
      Uint8Array.from(data.subarray(at, at + width), (byte, x) => byte + (above?.[x] ?? 0)),
    );
  }
  return rows;
}

function numbersOf(value: Value | undefined): number[] {
  if (Array.isArray(value) && value.every((item) => typeof item === 'number')) return value;
  throw new Flaw('the index is malformed');
}

const bigEndian = (bytes: Uint8Array) => bytes.reduce((sum, byte) => 256 * sum + byte, 0);

export function readIndexStream(dictionary: Dictionary, data: Uint8Array): Section {
  const [typeWidth = 0, placeWidth = 0, restWidth = 0] = numbersOf(dictionary.get('W'));
  if (placeWidth < 1 || typeWidth < 0 || restWidth < 0) throw new Flaw('the index is malformed');
  const [parameters] = [dictionary.get('DecodeParms')].flat();
  const predictor = parameters instanceof Map ? parameters.get('Predictor') : undefined;
  const width = typeWidth + placeWidth + restWidth;
  const rows = rowsOf(data, width, typeof predictor === 'number' ? predictor : 1).values();

  const ranges = numbersOf(dictionary.get('Index') ?? [0, dictionary.get('Size') ?? null]);
  const section: Section = [];
  for (let range = 0; range + 1 < ranges.length; range += 2) {
    for (let at = 0; at < ranges[range + 1]!; at++) {
      const row = rows.next().value;
      if (!row) return section;
      const type = typeWidth > 0 ? bigEndian(row.subarray(0, typeWidth)) : 1;
      const field = bigEndian(row.subarray(typeWidth, typeWidth + placeWidth));
      section.push([ranges[range]! + at, [undefined, { offset: field }, { within: field }][type]]);
    }
  }
  return section;
}
