/** What a header tells, and the headers that sharp can't read. */
import { IsccError } from '@iscc-kit/codec';
import { limitExceeded, type Limits } from '@iscc-kit/registry';
import { viewOf } from './bytes.ts';

/** What is known of an image before it is decoded. */
export interface Header {
  /** 0 if it isn't known. */
  readonly width: number;
  readonly height: number;
  readonly exif?: Uint8Array;
  readonly iptc?: Uint8Array;
  readonly xmp?: Uint8Array;
  /** A PNG's text chunks. */
  readonly comments?: readonly { keyword: string; text: string }[];
  readonly format: string;
  readonly mayHaveAlpha?: boolean;
  /** Photoshop's image resources. */
  readonly resources?: Uint8Array;
}

export function checkPixelCount(size: { width: number; height: number }, limits: Limits): void {
  if (size.width * size.height <= limits.pixels) return;
  throw limitExceeded(`The image has ${size.width}×${size.height} pixels`, 'pixels', limits);
}

export const cutOff = () => new IsccError('FILE_DAMAGED', 'The image is cut off.');

/** BMP's ways to store pixels. */
const [PLAIN, JPEG, PNG] = [0, 4, 5];

export function readBmpHeader(bytes: Uint8Array): Header {
  if (bytes.length < 30) throw cutOff();
  const isOs2 = bytes[14] === 12;
  const compression = bytes[14]! > 16 ? bytes[30] : PLAIN;
  if (compression === JPEG || compression === PNG) {
    throw new IsccError('UNSUPPORTED', 'The BMP only wraps a JPEG or PNG. Save it as that.');
  }
  return {
    format: 'bmp',
    width: isOs2 ? viewOf(bytes).getUint16(18, true) : Math.abs(viewOf(bytes).getInt32(18, true)),
    // A negative height says that the top row comes first.
    height: isOs2 ? viewOf(bytes).getUint16(20, true) : Math.abs(viewOf(bytes).getInt32(22, true)),
    // The fourth byte of a plain pixel is padding, whatever it holds.
    mayHaveAlpha: compression !== PLAIN,
  };
}

/** The image resources hold all of a PSD's metadata. They follow the header and the palette. */
export function readPsdHeader(bytes: Uint8Array): Header {
  if (bytes.length < 34) throw cutOff();
  const start = 34 + viewOf(bytes).getUint32(26);
  if (start > bytes.length) throw cutOff();
  return {
    format: 'psd',
    width: viewOf(bytes).getUint32(18),
    height: viewOf(bytes).getUint32(14),
    resources: bytes.subarray(start, start + viewOf(bytes).getUint32(start - 4)),
  };
}
