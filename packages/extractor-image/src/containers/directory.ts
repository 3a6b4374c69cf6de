/** The directories of tags that a TIFF, a BigTIFF and an EXIF block are made of. */
import { concat, latin1, startsWith } from '@iscc-kit/extractor-common/internal/bytes';

const [LONG, RATIONAL, SIGNED_RATIONAL, LONG8] = [4, 5, 10, 16];
/** The bytes in one value, by the number of its type. */
const TYPE_SIZES = [1, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 1, 1, 8, 8, 8];

/** New values by tag. An empty list removes the tag. */
export type TagChanges = Readonly<Record<number, readonly number[]>>;

/** The constructor and the methods throw where an offset leads outside the data. */
export class Directory {
  readonly #tiff: Uint8Array;
  readonly #isLittleEndian: boolean;
  /** The bytes in an offset, in the count of entries, and in an entry. */
  readonly #sizes: { offset: number; count: number; entry: number };
  /** Where each tag's entry starts. */
  readonly #entries = new Map<number, number>();
  readonly #end: number;

  /** The directory at `offset`, or else the first. Of one that is cut off, the whole entries count. */
  constructor(block: Uint8Array, offset?: number) {
    let tiff = block;
    while (startsWith(tiff, 'Exif')) tiff = tiff.subarray(6);
    this.#tiff = tiff;
    this.#isLittleEndian = startsWith(tiff, 'II');
    const isBig = this.#numberAt(2, 2) === 43;
    const sizes = isBig ? { offset: 8, count: 8, entry: 20 } : { offset: 4, count: 2, entry: 12 };
    this.#sizes = sizes;

    const start = offset ?? this.#numberAt(sizes.offset, sizes.offset);
    const first = start + sizes.count;
    const end = Math.min(first + sizes.entry * this.#numberAt(start, sizes.count), tiff.length);
    this.#end = end;
    for (let at = first; at + sizes.entry <= end; at += sizes.entry) {
      this.#entries.set(this.#numberAt(at, 2), at);
    }
  }

  #slice(at: number, length: number): Uint8Array {
    if (at + length > this.#tiff.length) throw new Error('it is cut off');
    return this.#tiff.subarray(at, at + length);
  }

  #numberOf(digits: Uint8Array): number {
    const append = (sum: number, digit: number) => sum * 256 + digit;
    return this.#isLittleEndian ? digits.reduceRight(append, 0) : digits.reduce(append, 0);
  }

  #numberAt(at: number, size: number): number {
    return this.#numberOf(this.#slice(at, size));
  }

  #digitsOf(value: number, size: number): Uint8Array {
    const digits = Uint8Array.from({ length: size }, (_, place) => (value / 256 ** place) % 256);
    return this.#isLittleEndian ? digits : digits.toReversed();
  }

  #valueSize(entry: number): number {
    return TYPE_SIZES[this.#numberAt(entry + 2, 2)] ?? 1;
  }

  /** Where the next directory starts, or 0 after the last. */
  get next(): number {
    return this.#numberAt(this.#end, this.#sizes.offset);
  }

  get tags(): number[] {
    return [...this.#entries.keys()];
  }

  has(tag: number): boolean {
    return this.#entries.has(tag);
  }

  bytes(tag: number): Uint8Array | undefined {
    const entry = this.#entries.get(tag);
    if (entry === undefined) return undefined;
    const { offset } = this.#sizes;
    const length = this.#numberAt(entry + 4, offset) * this.#valueSize(entry);
    const value = entry + 4 + offset;
    return this.#slice(length <= offset ? value : this.#numberAt(value, offset), length);
  }

  /** The values of a tag that holds unsigned integers. An absent tag has none. */
  numbers(tag: number): number[] {
    const data = this.bytes(tag);
    if (!data) return [];
    const size = this.#valueSize(this.#entries.get(tag)!);
    return Array.from({ length: data.length / size }, (_, index) =>
      this.#numberOf(data.subarray(index * size, (index + 1) * size)),
    );
  }

  /** A tag's value as a text that is the same in either byte order. */
  spelled(tag: number): string {
    const [entry, data] = [this.#entries.get(tag)!, this.bytes(tag)!];
    const size = this.#valueSize(entry);
    if (size === 1) return latin1(data);
    const type = this.#numberAt(entry + 2, 2);
    return Array.from({ length: data.length / size }, (_, index) => {
      const digits = data.subarray(index * size, (index + 1) * size);
      if (type !== RATIONAL && type !== SIGNED_RATIONAL)
        // A number can't hold all of eight bytes.
        return size < 8
          ? this.#numberOf(digits)
          : (this.#isLittleEndian ? digits : digits.toReversed()).join(' ');
      const [above, below] = [0, 4].map((at) => this.#numberOf(digits.subarray(at, at + 4)));
      return (type === RATIONAL ? above! : above! | 0) / below!;
    }).join();
  }

  /** A copy of the file whose only directory is this one with the changes, added at the end. */
  fileWith(changes: TagChanges): Uint8Array {
    const sizes = this.#sizes;
    const parts = [this.#tiff];
    let end = this.#tiff.length;
    const append = (part: Uint8Array) => {
      parts.push(part);
      end += part.length;
      return this.#digitsOf(end - part.length, sizes.offset);
    };

    const entries = new Map<number, Uint8Array>();
    for (const [tag, at] of this.#entries) entries.set(tag, this.#slice(at, sizes.entry));
    for (const [key, values] of Object.entries(changes)) {
      const tag = Number(key);
      entries.delete(tag);
      if (values.length === 0) continue;
      // Each value is as wide as an offset, so a lone one fills its place in the entry.
      const data = concat(values.map((value) => this.#digitsOf(value, sizes.offset)));
      const fields = [
        this.#digitsOf(tag, 2),
        this.#digitsOf(sizes.offset === 8 ? LONG8 : LONG, 2),
        this.#digitsOf(values.length, sizes.offset),
        values.length === 1 ? data : append(data),
      ];
      entries.set(tag, concat(fields));
    }

    const sorted = [...entries].toSorted(([a], [b]) => a - b).map(([, entry]) => entry);
    const noNext = new Uint8Array(sizes.offset);
    const start = append(concat([this.#digitsOf(sorted.length, sizes.count), ...sorted, noNext]));
    const file = concat(parts);
    file.set(start, sizes.offset);
    return file;
  }
}
