import { IsccError } from '@iscc-kit/codec';
import { NAME_ITS_TYPE } from '@iscc-kit/extractor-common/internal/remedies';

export const damaged = (finding: string) =>
  new IsccError('FILE_DAMAGED', `The document is damaged or cut off: ${finding}.`);

export const notA = (format: string) =>
  IsccError.from(damaged(`it doesn't start as ${format} does`), NAME_ITS_TYPE);

export const encrypted = (what: string) =>
  new IsccError('FILE_ENCRYPTED', `The ${what} is password-protected.`, {
    remedy: 'Save a copy without one',
  });

export const tooOld = (format: string) =>
  new IsccError('UNSUPPORTED', `The format of ${format} is too old.`, {
    remedy: 'Save it in a newer one',
  });

/** Little-endian fields at offsets that a file gave us. A read outside is `FILE_DAMAGED`. */
export class Bytes {
  readonly data: Uint8Array;
  readonly length: number;

  constructor(data: Uint8Array) {
    this.data = data;
    this.length = data.length;
  }

  u8(at: number): number {
    const byte = this.data[at];
    if (byte === undefined) throw damaged('a field lies outside its record');
    return byte;
  }

  u16(at: number): number {
    return this.u8(at) | (this.u8(at + 1) << 8);
  }

  i32(at: number): number {
    return this.u16(at) | (this.u16(at + 2) << 16);
  }

  u32(at: number): number {
    return this.i32(at) >>> 0;
  }

  f64(at: number): number {
    const { data } = this.slice(at, 8);
    return new DataView(data.buffer, data.byteOffset, 8).getFloat64(0, true);
  }

  slice(at: number, length = this.length - at): Bytes {
    if (!(at >= 0 && length >= 0 && at + length <= this.length)) {
      throw damaged('a record is longer than the space that holds it');
    }
    return new Bytes(this.data.subarray(at, at + length));
  }

  /** UTF-16 of two bytes a unit, or of one where the high bytes are left out. Halves of pairs stay. */
  text(wide: boolean): string {
    const { data } = this;
    const width = wide ? 2 : 1;
    let text = '';
    for (let at = 0; at + width <= data.length;) {
      const units: number[] = [];
      for (; units.length < 4096 && at + width <= data.length; at += width) {
        units.push(wide ? data[at]! | (data[at + 1]! << 8) : data[at]!);
      }
      text += String.fromCharCode(...units);
    }
    return text;
  }
}
