import { cutOff, latin1, viewOf } from '@iscc-kit/extractor-image/portable';
import type { Container } from './container.ts';

const [END, SCAN, APP1, APP13, ADOBE] = [0xd9, 0xda, 0xe1, 0xed, 0xee];
const FRAMES = new Set([0xc0, 0xc1, 0xc2, 0xc3, 0xc9, 0xca, 0xcb]);
const JUNK = Uint8Array.from({ length: 64 }, (_, index) => 0x55 + ((index * 37) % 0x70));

interface Segment {
  readonly marker: number;
  readonly data: Uint8Array;
  /** With its marker, and all up to the next one. */
  readonly whole: Uint8Array;
}

/** Passes over pixel data, with its stuffed zeros, restart markers and fill bytes. */
function nextMarker(bytes: Uint8Array, start: number): number {
  for (let at = bytes.indexOf(0xff, start); at >= 0; at = bytes.indexOf(0xff, at + 1)) {
    const marker = bytes[at + 1] ?? 0;
    if (marker > 1 && marker < 0xff && (marker < 0xd0 || marker > 0xd8)) return at;
  }
  throw cutOff();
}

function* segmentsOf(bytes: Uint8Array): Generator<Segment> {
  for (let at = nextMarker(bytes, 2); bytes[at + 1] !== END;) {
    if (at + 4 > bytes.length) throw cutOff();
    const end = at + 2 + viewOf(bytes).getUint16(at + 2);
    const next = nextMarker(bytes, end);
    yield {
      marker: bytes[at + 1]!,
      data: bytes.subarray(at + 4, end),
      whole: bytes.subarray(at, next),
    };
    at = next;
  }
}

export function readJpeg(bytes: Uint8Array): Container {
  const segments = [...segmentsOf(bytes)];
  const frame = segments.find(({ marker }) => FRAMES.has(marker))?.data;
  const firstScan = segments.findIndex(({ marker }) => marker === SCAN);
  if (!frame || frame.length < 6 || firstScan < 0) throw cutOff();
  // As in libvips, the first block of each kind before the pixels counts.
  const block = (kind: number, start: string) =>
    segments
      .slice(0, firstScan)
      .find(({ marker, data }) => marker === kind && latin1(data, 0, start.length) === start)?.data;
  const xmp = block(APP1, 'http');
  // The JFIF and Adobe segments say what the channels are.
  const kept = segments.filter(({ marker }) => marker < APP1 || marker >= ADOBE);
  const body = [bytes.subarray(0, 2), ...kept.map(({ whole }) => whole)];
  const end = Uint8Array.of(0xff, END);
  return {
    header: {
      format: 'jpeg',
      width: viewOf(frame).getUint16(3),
      height: viewOf(frame).getUint16(1),
      exif: block(APP1, 'Exif'),
      iptc: block(APP13, 'Photo'),
      xmp: xmp?.subarray(xmp.indexOf(0) + 1),
    },
    bare: [...body, end],
    padded: [...body, JUNK, end],
    doubt: frame[5] === 4 ? 'browsers convert CMYK in their own way' : undefined,
  };
}
