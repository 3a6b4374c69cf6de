/** Vorbis and Opus in Ogg. The headers get new pages, and the later pages only new numbers, if they need them. */
import { bytesAt, bytesIn, cannot, damaged, joined, number } from '../format.ts';
import type { Original, Piece, Range, Writer } from '../format.ts';
import { commentsWith, VORBIS_PLACES } from './vorbis.ts';

const HEADER = 27;
const FULL = 255;
const [CONTINUES, OPENS] = [1, 2];

/** By the start of its first packet: that of its comments, and how many headers follow the first. */
const CODECS = [
  { start: '\x01vorbis', comments: '\x03vorbis', headers: 2 },
  { start: 'OpusHead', comments: 'OpusTags', headers: 1 },
];

const CRCS = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte << 24;
  for (let bit = 0; bit < 8; bit++) crc = (crc << 1) ^ (crc < 0 ? 0x04c11db7 : 0);
  return crc;
});

/** Ogg's own kind, with the highest bit first. */
const crcOf = (bytes: Uint8Array) =>
  bytes.reduce((crc, byte) => (crc << 8) ^ CRCS[(crc >>> 24) ^ byte]!, 0);

interface Page extends Range {
  readonly bytes: Buffer;
  readonly serial: number;
  readonly segments: Buffer;
}

async function* pagesOf(file: Original): AsyncGenerator<Page, void, void> {
  for (let start = 0; ;) {
    const head = await bytesAt(file, start, HEADER + FULL);
    if (head.length < HEADER || head.toString('latin1', 0, 4) !== 'OggS') return;
    const segments = head.subarray(HEADER, HEADER + head[26]!);
    const end = segments.reduce((sum, size) => sum + size, start + HEADER + segments.length);
    yield {
      start,
      end,
      segments,
      serial: head.readUInt32LE(14),
      bytes: await bytesIn(file, { start, end }),
    };
    start = end;
  }
}

/** The header of a page, with this number and the checksum that goes with it. */
function numbered(page: Buffer, sequence: number): Buffer {
  const head = joined(page.subarray(0, 18), number(sequence, 4, 'LE'), Buffer.alloc(4));
  head.writeInt32LE(crcOf(joined(head, page.subarray(head.length))), 22);
  return head;
}

function pagesFor(packets: readonly Buffer[], serial: number): Buffer[] {
  const segments = packets.flatMap((packet) =>
    Array.from({ length: Math.floor(packet.length / FULL) + 1 }, (_, at) =>
      packet.subarray(at * FULL, (at + 1) * FULL),
    ),
  );
  return Array.from({ length: Math.ceil(segments.length / FULL) }, (_, at) => {
    const own = segments.slice(at * FULL, (at + 1) * FULL);
    const flags = segments[at * FULL - 1]?.length === FULL ? CONTINUES : 0;
    // A page on which no packet ends has no position.
    const position = Buffer.alloc(8, own.every(({ length }) => length === FULL) ? 0xff : 0);
    const sizes = Buffer.from([own.length, ...own.map(({ length }) => length)]);
    const page = joined(
      'OggS\0',
      Buffer.of(flags),
      position,
      number(serial, 4, 'LE'),
      Buffer.alloc(8),
      sizes,
      ...own,
    );
    page.set(numbered(page, at + 1));
    return page;
  });
}

/** The packets that begin on the second page, and the last page of theirs. */
async function headersIn(pages: AsyncIterator<Page, void>, count: number, serial: number) {
  const packets: Buffer[] = [];
  let pieces: Buffer[] = [];
  for (;;) {
    const { value: page } = await pages.next();
    if (!page) throw damaged('its headers are cut off');
    if (page.serial !== serial) throw cannot('it has several streams');
    let at = HEADER + page.segments.length;
    for (const size of page.segments) {
      pieces.push(page.bytes.subarray(at, (at += size)));
      if (size === FULL) continue;
      packets.push(Buffer.concat(pieces));
      pieces = [];
    }
    if (packets.length < count) continue;
    if (packets.length > count || pieces.length > 0)
      throw damaged('its sound begins on a page of its headers');
    return { packets, last: page };
  }
}

export const ogg: Writer = {
  places: VORBIS_PLACES,
  async write(file, fields, shown) {
    const pages = pagesOf(file);
    const { value: first } = await pages.next();
    const opening = first?.bytes.toString('latin1', HEADER + first.segments.length);
    const codec = CODECS.find(({ start }) => opening?.startsWith(start));
    if (!first || !codec) throw cannot('it is an Ogg file of neither Vorbis nor Opus alone');
    const { packets, last } = await headersIn(pages, codec.headers, first.serial);
    const [comments, ...others] = packets;
    const changed = joined(
      codec.comments,
      commentsWith(comments!.subarray(codec.comments.length), fields, shown),
    );
    const headers = pagesFor([changed, ...others], first.serial);

    const shift = headers.length - last.bytes.readUInt32LE(18);
    const pieces: Piece[] = [first.bytes, ...headers];
    let start = last.end;
    for await (const page of pages) {
      if (page.bytes[5]! & OPENS)
        throw cannot('it is a chain of streams, each with tags of its own');
      if (shift === 0) continue;
      const head = numbered(page.bytes, page.bytes.readUInt32LE(18) + shift);
      pieces.push({ start, end: page.start }, head);
      start = page.start + head.length;
    }
    return [...pieces, { start, end: file.size }];
  },
};
