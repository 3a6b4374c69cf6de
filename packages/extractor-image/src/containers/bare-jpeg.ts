/**
 * A JPEG with nothing but what makes its pixels. A decoder then applies no profile, orientation or
 * gain map, and has no harmless complaint to make that would hide a later one.
 */
import { startsWith, viewOf } from '@iscc-kit/extractor-common/internal/bytes';
import { cutOff, damaged, unsupported } from '../errors.ts';
import { MARKERS, type Segment, segmentsOf } from './jpeg.ts';

const SEQUENTIAL = new Set([0xc0, 0xc1, 0xc9]);
const PROGRESSIVE = new Set([0xc2, 0xca]);
/** Lossless, hierarchical and JPEG-LS. */
const OTHER_FRAMES = new Set([0xc3, 0xc5, 0xc6, 0xc7, 0xcb, 0xcd, 0xce, 0xcf, 0xf7]);
const COEFFICIENTS = 64;
const END = Uint8Array.of(0xff, MARKERS.end);
const JUNK = Uint8Array.from({ length: 64 }, (_, index) => 0x55 + ((index * 37) % 0x70));

export interface BareJpeg {
  readonly width: number;
  readonly height: number;
  readonly channels: number;
  readonly bare: readonly Uint8Array[];
  /** The same with junk after the pixel data, which changes the picture only if that ends early. */
  readonly padded: readonly Uint8Array[];
  /** The pixel data of each scan. */
  readonly scans: readonly Uint8Array[];
  /** If so, only decoding can tell whether the last scan is whole. */
  readonly lacksEnd: boolean;
}

/** Whether the scans' headers promise the last bit of every coefficient of every channel. */
function hasAllScans(scans: readonly Segment[], channels: number, isProgressive: boolean): boolean {
  const finished = new Set<number>();
  for (const { data } of scans) {
    const [first = 0, last = 0, bits = 0] = isProgressive ? data.subarray(-3) : [0, 63, 0];
    if (bits & 15) continue;
    for (let index = 0; index < data[0]!; index++) {
      const channel = data[1 + 2 * index]!;
      for (let k = first; k <= last; k++) finished.add(channel * COEFFICIENTS + k);
    }
  }
  return finished.size >= channels * COEFFICIENTS;
}

/**
 * Drops the first half of an end marker, and the zeros with which an unfinished download may be
 * filled up, since they would decode as pixels.
 */
function withoutFill(pixels: Uint8Array): Uint8Array {
  if (pixels.at(-1) === 0xff) return pixels.subarray(0, -1);
  const mostZerosInData = 4;
  return pixels.subarray(0, pixels.findLastIndex(Boolean) + 1 + mostZerosInData);
}

function partsOf({ marker, data, whole, rest }: Segment, isProgressive: boolean): Uint8Array[] {
  if (marker === MARKERS.scan) {
    // A sequential scan has all coefficients, though some phones state zeros here.
    return isProgressive ? [whole, rest] : [whole.subarray(0, -3), Uint8Array.of(0, 63, 0), rest];
  }
  // JFIF and Adobe segments say what the channels are. The JFIF version doesn't matter.
  if (marker === MARKERS.app0) {
    return startsWith(data, 'JFIF\0') && data.length > 5 ? [whole.with(9, 1)] : [];
  }
  const isTable = marker < MARKERS.app0 && marker !== MARKERS.end;
  return isTable || marker === MARKERS.adobe ? [whole] : [];
}

export function bareJpeg(bytes: Uint8Array): BareJpeg {
  const segments = [...segmentsOf(bytes)];
  const frame = segments.find(({ marker }) =>
    [SEQUENTIAL, PROGRESSIVE, OTHER_FRAMES].some((kind) => kind.has(marker)),
  );
  const scans = segments.filter(({ marker }) => marker === MARKERS.scan);
  if (!frame || frame.data.length < 6 || scans.length === 0) damaged('it has no pixels');
  if (OTHER_FRAMES.has(frame.marker)) unsupported('it is a lossless or hierarchical JPEG');
  const [bits, channels] = [frame.data[0]!, frame.data[5]!];
  if (bits === 12) unsupported('it is a JPEG of 12 bits');

  const isProgressive = PROGRESSIVE.has(frame.marker);
  const lacksEnd = segments.at(-1)!.marker !== MARKERS.end;
  if (lacksEnd && !hasAllScans(scans, channels, isProgressive)) throw cutOff();
  const body = [bytes.subarray(0, 2), ...segments.flatMap((one) => partsOf(one, isProgressive))];
  if (lacksEnd && segments.at(-1) === scans.at(-1)) body.push(withoutFill(body.pop()!));
  return {
    width: viewOf(frame.data).getUint16(3),
    height: viewOf(frame.data).getUint16(1),
    channels,
    bare: [...body, END],
    padded: [...body, JUNK, END],
    scans: scans.map(({ rest }) => rest),
    lacksEnd,
  };
}
