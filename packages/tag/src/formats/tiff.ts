/** The packet and a new first directory are appended, so that no offset in the file changes. */
import {
  bytesAt,
  bytesIn,
  joined,
  number,
  place,
  replacing,
  sealed,
  type Writer,
} from '../format.ts';
import { PICTURE_PLACES, withFields } from '../xmp.ts';

const [XMP, C2PA, BYTES] = [700, 52_545, 1];

export const tiff: Writer = {
  places: PICTURE_PLACES,
  async write(file, fields) {
    const head = await bytesAt(file, 0, 16);
    const order = head[0] === 0x49 ? 'LE' : 'BE';
    function read(bytes: Buffer, at: number, length: number): number {
      const digits = Buffer.from(bytes.subarray(at, at + length));
      return Number.parseInt((order === 'LE' ? digits.reverse() : digits).toString('hex'), 16);
    }
    // The bytes of an offset and of a directory's count. BigTIFF has more.
    const [wide, counter] = read(head, 2, 2) === 43 ? [8, 8] : [4, 2];
    const size = 4 + 2 * wide;
    const first = read(head, wide, wide) + counter;
    const count = read(await bytesAt(file, first - counter, counter), 0, counter);
    const table = await bytesIn(file, { start: first, end: first + count * size + wide });
    const entries = Array.from({ length: count }, (_, at) =>
      table.subarray(at * size, (at + 1) * size),
    );
    const tagOf = (entry: Buffer) => read(entry, 0, 2);
    if (entries.some((entry) => tagOf(entry) === C2PA)) throw sealed('C2PA manifest');

    const old = entries.find((entry) => tagOf(entry) === XMP);
    const length = old ? read(old, 4, wide) : 0;
    const stored =
      length > wide ? await bytesAt(file, read(old!, 4 + wide, wide), length) : undefined;
    const packet = withFields(stored, PICTURE_PLACES, fields);
    const even = (offset: number) => offset + (offset % 2);
    const packetStart = even(file.size);
    const directoryStart = even(packetStart + packet.length);
    const own = joined(
      ...[XMP, BYTES].map((value) => number(value, 2, order)),
      ...[packet.length, packetStart].map((value) => number(value, wide, order)),
    );
    const all = [...entries.filter((entry) => entry !== old), own].sort(
      (a, b) => tagOf(a) - tagOf(b),
    );
    const appended = joined(
      Buffer.alloc(packetStart - file.size),
      packet,
      Buffer.alloc(packet.length % 2),
      number(all.length, counter, order),
      ...all,
      table.subarray(count * size),
    );
    return replacing(file, [
      [{ start: wide, end: 2 * wide }, number(directoryStart, wide, order)],
      [place(file.size), appended],
    ]);
  },
};
