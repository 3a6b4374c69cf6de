/** EBML, in which Matroska is written: each element has an id, a size and a body. */
import { bytesAt, damaged, joined, number, type Original, type Range } from '../../format.ts';

const CHECKSUM = 0xbf;

/** The zeros before the first 1 count the bytes that follow. */
const lengthOf = (first = 0) => Math.clz32(first) - 23;

/** A size of all ones is unknown, as in a live recording. */
function headOf(bytes: Buffer) {
  const idLength = lengthOf(bytes[0]);
  const sizeLength = lengthOf(bytes[idLength]);
  const length = idLength + sizeLength;
  if (idLength > 4 || sizeLength > 8 || length > bytes.length)
    throw damaged('one of its elements is broken');
  const mask = (1n << BigInt(7 * sizeLength)) - 1n;
  const size = BigInt(`0x${bytes.toString('hex', idLength, length)}`) & mask;
  return {
    id: bytes.readUIntBE(0, idLength),
    length,
    size: size === mask ? undefined : Number(size),
  };
}

export interface Stored extends Range {
  readonly id: number;
  readonly body: Range;
  /** If not, it is taken to reach as far as what holds it. */
  readonly hasSize: boolean;
}

export async function* storedIn(file: Original, range: Range): AsyncGenerator<Stored, void, void> {
  for (let start = range.start; start < range.end;) {
    const { id, length, size } = headOf(await bytesAt(file, start, 12));
    const end = size === undefined ? range.end : start + length + size;
    if (end > range.end) throw damaged('it is cut off');
    yield { id, start, end, body: { start: start + length, end }, hasSize: size !== undefined };
    start = end;
  }
}

export interface Child {
  readonly id: number;
  readonly body: Buffer;
  readonly whole: Buffer;
}

/** Without its checksum, which a change would break. */
export function childrenOf(parent: Buffer): Child[] {
  const children = [];
  for (let rest = parent; rest.length > 0;) {
    const { id, length, size = rest.length } = headOf(rest);
    const whole = rest.subarray(0, length + size);
    if (id !== CHECKSUM) children.push({ id, whole, body: whole.subarray(length) });
    rest = rest.subarray(whole.length);
  }
  return children;
}

export const childOf = (parent: Buffer, wanted: number) =>
  childrenOf(parent).find(({ id }) => id === wanted)?.body;

export const valueOf = (body: Buffer) => body.reduce((value, byte) => value * 256 + byte, 0);

export const idOf = (id: number) => Buffer.from(id.toString(16), 'hex');

export function headFor(id: number, size: number): Buffer {
  const length = Math.ceil((size + 1).toString(2).length / 7);
  const digits = number(size, length);
  digits[0]! |= 256 >> length;
  return joined(idOf(id), digits);
}

export function element(id: number, parts: readonly Uint8Array[]): Buffer {
  const body = Buffer.concat(parts);
  return joined(headFor(id, body.length), body);
}

/** `parent` with another body for each element at the end of a path of ids. */
export function changedAt(
  parent: Buffer,
  [first, ...rest]: readonly number[],
  change: (body: Buffer) => Buffer,
): Buffer {
  if (first === undefined) return change(parent);
  return Buffer.concat(
    childrenOf(parent).map(({ id, body, whole }) =>
      id === first ? element(id, [changedAt(body, rest, change)]) : whole,
    ),
  );
}
