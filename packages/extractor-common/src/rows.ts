/** The rows of JSON Lines. */
import { IsccError } from '@iscc-kit/codec';
import { isObject } from '@iscc-kit/codec/check';
import { limitExceeded, type Limits } from '@iscc-kit/registry';
import { concat } from './bytes.ts';

const LF = 0x0a;
const BLOCK = 2 ** 20;
/** Parsing a row takes about so many times its size. */
const GROWTH = 8;

/** The bytes as they are, in blocks of whole lines. A block stays good when the next is read. */
export async function* blocksOfLines(
  pieces: AsyncIterable<Uint8Array>,
  limits: Limits,
): AsyncGenerator<Uint8Array, void, void> {
  let held: Uint8Array[] = [];
  /** The bytes that are held, and how many of them are in whole lines. */
  let [size, whole] = [0, 0];
  try {
    for await (const piece of pieces) {
      const end = piece.lastIndexOf(LF) + 1;
      if (end > 0) whole = size + end;
      held.push(new Uint8Array(piece));
      size += piece.length;
      const memory = GROWTH * (size - whole);
      if (memory > limits.loadedBytes)
        throw limitExceeded(`Parsing a row takes some ${memory} bytes`, 'loadedBytes', limits);
      if (whole === 0 || size < BLOCK) continue;
      const all = concat(held);
      const block = all.subarray(0, whole);
      [held, size, whole] = [[all.slice(whole)], size - whole, 0];
      yield block;
    }
  } catch (error) {
    // A cut costs only the line that it is in.
    if (whole > 0) yield concat(held).subarray(0, whole);
    throw error;
  }
  if (size > 0) yield concat(held);
}

/** Each with its line end, if it has one. */
export function* linesIn(block: Uint8Array): Generator<Uint8Array> {
  for (let start = 0, end; start < block.length; start = end) {
    end = block.indexOf(LF, start) + 1 || block.length;
    yield block.subarray(start, end);
  }
}

const utf8 = new TextDecoder('utf-8', { fatal: true });

export const isBlank = (line: Uint8Array) => line.every((byte) => byte <= 0x20);

function parse(line: Uint8Array): unknown {
  try {
    return JSON.parse(utf8.decode(line));
  } catch (cause) {
    const isSyntax = (cause as Error).name === 'SyntaxError';
    throw isSyntax
      ? new IsccError('FILE_DAMAGED', 'The row is not valid JSON.', { cause })
      : new IsccError('INVALID_ENCODING', 'The row is not UTF-8, as JSON must be.', { cause });
  }
}

const fieldOf = (value: unknown, key: string) =>
  isObject(value) && Object.hasOwn(value, key) ? value[key] : undefined;

/** Undefined if the field holds no string. `a.b` also names `b` within `a`. A row that is no JSON throws. */
export function textOfRow(line: Uint8Array, field = 'text'): string | undefined {
  const row = parse(line);
  const text = fieldOf(row, field) ?? field.split('.').reduce(fieldOf, row);
  return typeof text === 'string' ? text : undefined;
}
