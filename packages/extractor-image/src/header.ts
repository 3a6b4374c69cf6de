/** The headers that sharp can't read. */
import { IsccError } from '@iscc-kit/codec';
import type { Metadata } from 'sharp';

/** What is known of an image before it is decoded. */
export interface Header extends Pick<
  Metadata,
  'width' | 'height' | 'exif' | 'iptc' | 'xmp' | 'comments'
> {
  readonly format: string;
  readonly mayHaveAlpha?: boolean;
  /** Photoshop's image resources. */
  readonly resources?: Buffer;
}

const cutOff = () => new IsccError('FILE_DAMAGED', 'The image is cut off.');

/** BMP's ways to store pixels. */
const [PLAIN, JPEG, PNG] = [0, 4, 5];

export function readBmpHeader(bytes: Buffer): Header {
  if (bytes.length < 30) throw cutOff();
  const isOs2 = bytes[14] === 12;
  const compression = bytes[14]! > 16 ? bytes[30] : PLAIN;
  if (compression === JPEG || compression === PNG) {
    throw new IsccError('UNSUPPORTED', 'The BMP only wraps a JPEG or PNG. Save it as that.');
  }
  return {
    format: 'bmp',
    width: isOs2 ? bytes.readUInt16LE(18) : Math.abs(bytes.readInt32LE(18)),
    // A negative height says that the top row comes first.
    height: isOs2 ? bytes.readUInt16LE(20) : Math.abs(bytes.readInt32LE(22)),
    // The fourth byte of a plain pixel is padding, whatever it holds.
    mayHaveAlpha: compression !== PLAIN,
  };
}

/** The image resources hold all of a PSD's metadata. They follow the header and the palette. */
export function readPsdHeader(bytes: Buffer): Header {
  if (bytes.length < 34) throw cutOff();
  const start = 34 + bytes.readUInt32BE(26);
  if (start > bytes.length) throw cutOff();
  return {
    format: 'psd',
    width: bytes.readUInt32BE(18),
    height: bytes.readUInt32BE(14),
    resources: bytes.subarray(start, start + bytes.readUInt32BE(start - 4)),
  };
}
