/** A JPEG's segments, and the metadata in them. */
import { concat, latin1, startsWith, viewOf } from '@iscc-kit/extractor-common/internal/bytes';
import type { Blocks } from './blocks.ts';
import { orientationOf } from './orientation.ts';

export const MARKERS = {
  start: 0xd8,
  end: 0xd9,
  scan: 0xda,
  app0: 0xe0,
  app1: 0xe1,
  app13: 0xed,
  adobe: 0xee,
};

export const XMP = 'http://ns.adobe.com/xap/1.0/\0';
const EXTENDED_XMP = 'http://ns.adobe.com/xmp/extension/\0';

export interface Segment {
  readonly marker: number;
  readonly data: Uint8Array;
  /** With its marker and length. */
  readonly whole: Uint8Array;
  /** All up to the next marker: the pixels after a scan's header, and stray bytes elsewhere. */
  readonly rest: Uint8Array;
}

/** Passes over pixel data, with its stuffed zeros, restart markers and fill bytes. */
function nextMarker(bytes: Uint8Array, start: number): number {
  for (let at = bytes.indexOf(0xff, start); at >= 0; at = bytes.indexOf(0xff, at + 1)) {
    const marker = bytes[at + 1] ?? 0;
    if (marker >= 0xc0 && marker < 0xff && (marker < 0xd0 || marker > 0xd7)) return at;
  }
  return bytes.length;
}

/** The whole segments of the first picture, with its end marker if it has one. */
export function* segmentsOf(bytes: Uint8Array): Generator<Segment> {
  for (let at = nextMarker(bytes, 2); at < bytes.length;) {
    const marker = bytes[at + 1]!;
    if (marker === MARKERS.end) {
      const none = new Uint8Array();
      yield { marker, data: none, whole: bytes.subarray(at, at + 2), rest: none };
      return;
    }
    if (marker === MARKERS.start || at + 4 > bytes.length) return;
    const end = at + 2 + viewOf(bytes).getUint16(at + 2);
    if (end > bytes.length) return;
    const next = nextMarker(bytes, end);
    const [data, whole] = [bytes.subarray(at + 4, end), bytes.subarray(at, end)];
    yield { marker, data, whole, rest: bytes.subarray(end, next) };
    at = next;
  }
}

/** Each piece has its packet's digest in 32 characters, that packet's length, and its own offset. */
function joinExtendedXmp(pieces: Uint8Array[], packets: Uint8Array[]): Uint8Array | undefined {
  // An editor may leave old pieces behind, so only those count that a packet names.
  const text = new TextDecoder().decode(concat(packets));
  const named = pieces
    .filter((piece) => piece.length >= 40 && text.includes(latin1(piece, 0, 32)))
    .toSorted((a, b) => viewOf(a).getUint32(36) - viewOf(b).getUint32(36));
  return named.length > 0 ? concat(named.map((piece) => piece.subarray(40))) : undefined;
}

/** Only what stands before the pixels counts, so a gain map or another appended picture doesn't. */
export function jpegBlocks(bytes: Uint8Array): Blocks {
  const segments: Segment[] = [];
  for (const segment of segmentsOf(bytes)) {
    if (segment.marker === MARKERS.scan) break;
    segments.push(segment);
  }
  const contentsOf = (kind: number, label: string) =>
    segments
      .filter(({ marker, data }) => marker === kind && startsWith(data, label))
      .map(({ data }) => data.subarray(label.length));
  // A block that is too long for one segment goes on in the next of its kind.
  const joined = (pieces: Uint8Array[]) => (pieces.length > 0 ? concat(pieces) : undefined);

  const exif = joined(contentsOf(MARKERS.app1, 'Exif\0').map((piece) => piece.subarray(1)));
  const packets = contentsOf(MARKERS.app1, XMP);
  return {
    exif,
    iptc: joined(contentsOf(MARKERS.app13, 'Photoshop 3.0\0')),
    xmp: [...packets, joinExtendedXmp(contentsOf(MARKERS.app1, EXTENDED_XMP), packets)],
    // Pillow keeps the last packet only.
    orientation: orientationOf(exif, packets.at(-1)),
  };
}
