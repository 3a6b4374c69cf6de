/** The header of a bitmap, as a BMP and an icon hold it, in its Windows and OS/2 versions. */
import { viewOf } from '@iscc-kit/extractor-common/internal/bytes';
import { cutOff, damaged, unsupported } from '../errors.ts';
import type { Header } from '../header.ts';

export const FILE_HEADER_BYTES = 14;
const [OS2_V1, WINDOWS_V3, OS2_V2] = [12, 40, 64];
const [PLAIN, RUNS_8, RUNS_4, MASKS, JPEG, PNG, MASKS_WITH_ALPHA] = [0, 1, 2, 3, 4, 5, 6];

/** The bits of red, green, blue and alpha. The spare bits of a plain pixel are padding. */
const PLAIN_MASKS = { 16: [0x7c00, 0x3e0, 0x1f, 0], 32: [0xff_0000, 0xff00, 0xff, 0] };

export interface Bitmap {
  readonly width: number;
  readonly height: number;
  readonly isTopDown: boolean;
  /** The bits in a pixel. */
  readonly depth: number;
  readonly hasRuns: boolean;
  readonly masks: readonly number[];
  /** Blue, green and red at the start of each entry. */
  readonly palette: Uint8Array;
  readonly paletteEntryBytes: number;
  /** The bytes of the header with its masks and palette. */
  readonly length: number;
}

export function readBitmap(bytes: Uint8Array): Bitmap {
  const view = viewOf(bytes);
  const size = bytes.length < 4 ? Infinity : view.getUint32(0, true);
  if (size > bytes.length) throw cutOff();
  if (size < 16 && size !== OS2_V1) damaged('its header is too short');
  const isOld = size === OS2_V1;
  // An OS/2 header may end after any field, and the others are then 0.
  const field = (at: number) => (at + 4 <= size ? view.getInt32(at, true) : 0);
  const width = isOld ? view.getUint16(4, true) : field(4);
  const height = isOld ? view.getUint16(6, true) : field(8);
  const depth = view.getUint16(isOld ? 10 : 14, true);
  const compression = field(16);

  const hasRuns = compression === RUNS_8 || compression === RUNS_4;
  const hasMasks = depth >= 16 && (compression === MASKS || compression === MASKS_WITH_ALPHA);
  if (size !== OS2_V2 && (compression === JPEG || compression === PNG)) {
    unsupported('the BMP only wraps a JPEG or PNG');
  }
  if (compression !== PLAIN && !hasRuns && !hasMasks) {
    unsupported(`the BMP has the compression ${compression}`);
  }
  if (depth === 64) unsupported('the BMP has 64 bits a pixel');
  if (!(hasRuns ? [4, 8] : [1, 2, 4, 8, 16, 24, 32]).includes(depth) || width < 1 || !height) {
    damaged(`it states ${width}×${height} pixels of ${depth} bits`);
  }

  // The masks are part of a long header, and follow a short one.
  const maskCount = size >= 56 || compression === MASKS_WITH_ALPHA ? 4 : 3;
  const paletteStart = hasMasks ? Math.max(size, WINDOWS_V3 + 4 * maskCount) : size;
  if (paletteStart > bytes.length) throw cutOff();
  const stated = [0, 1, 2, 3].map((index) =>
    hasMasks && index < maskCount ? view.getUint32(WINDOWS_V3 + 4 * index, true) : 0,
  );
  const paletteEntryBytes = isOld ? 3 : 4;
  const colours = field(32) >>> 0 || (depth <= 8 ? 2 ** depth : 0);
  const length = paletteStart + colours * paletteEntryBytes;
  return {
    width,
    height: Math.abs(height),
    isTopDown: height < 0,
    depth,
    hasRuns,
    masks: stated.some(Boolean) ? stated : PLAIN_MASKS[depth === 16 ? 16 : 32],
    palette: bytes.subarray(paletteStart, length),
    paletteEntryBytes,
    length,
  };
}

export function readBmpHeader(bytes: Uint8Array): Header {
  const { width, height, masks } = readBitmap(bytes.subarray(FILE_HEADER_BYTES));
  return { format: 'bmp', width, height, mayHaveAlpha: masks[3] !== 0 };
}
