/**
 * A GIF's first frame as Pillow has it. libvips blackens transparent pixels, leaves the screen
 * around a small frame transparent and distrusts some screen sizes, so it gets the frame alone.
 */
import type { ExtractOptions, Raster } from '@iscc-kit/registry';
import { viewOf } from '@iscc-kit/extractor-common/internal/bytes';
import { cutOff } from '../errors.ts';
import { checkPixelCount } from '../header.ts';
import type { Decoded } from '../picture.ts';

const EXTENSION = 0x21;
const GRAPHIC_CONTROL = 0xf9;
const IMAGE = 0x2c;
const TRAILER = 0x3b;

interface Frame {
  /** The offsets of its Image Descriptor, its Graphic Control flags and its end. */
  readonly start: number;
  readonly control: number | undefined;
  readonly end: number;
  readonly palette: Uint8Array;
}

const paletteSize = (flags = 0) => (flags & 0x80 ? 6 << (flags & 7) : 0);

function skipSubBlocks(bytes: Uint8Array, start: number): number {
  let at = start;
  while (bytes[at]) at += bytes[at]! + 1;
  return at + 1;
}

function findFirstFrame(bytes: Uint8Array): Frame {
  let at = 13 + paletteSize(bytes[10]);
  const globalPalette = bytes.subarray(13, at);
  let control: number | undefined;
  while (at < bytes.length && bytes[at] !== IMAGE) {
    if (bytes[at] === EXTENSION && bytes[at + 1] === GRAPHIC_CONTROL) control = at + 3;
    at = bytes[at] === EXTENSION ? skipSubBlocks(bytes, at + 2) : at + 1;
  }
  const local = bytes.subarray(at + 10, at + 10 + paletteSize(bytes[at + 9]));
  const end = skipSubBlocks(bytes, at + 11 + local.length);
  if (end > bytes.length) throw cutOff();
  return { start: at, control, end, palette: local.length > 0 ? local : globalPalette };
}

/** What follows the palette: each frame and extension, and last whatever comes after the trailer. */
export function* gifPartsOf(
  bytes: Uint8Array,
): Generator<{ kind: 'frame' | 'control' | 'extension' | 'rest'; data: Uint8Array }> {
  let at = 13 + paletteSize(bytes[10]);
  while (at < bytes.length && bytes[at] !== TRAILER) {
    const start = at;
    if (bytes[start] === IMAGE) {
      at = skipSubBlocks(bytes, start + 11 + paletteSize(bytes[start + 9]));
      yield { kind: 'frame', data: bytes.subarray(start, at) };
    } else if (bytes[start] === EXTENSION) {
      at = skipSubBlocks(bytes, start + 2);
      const kind = bytes[start + 1] === GRAPHIC_CONTROL ? 'control' : 'extension';
      yield { kind, data: bytes.subarray(start, at) };
    } else at++;
  }
  yield { kind: 'rest', data: bytes.subarray(at + 1) };
}

/** The palette, and each frame with its timing. Comments and metadata are left out. */
export function gifAnimation(bytes: Uint8Array): Uint8Array[] {
  const parts = [...gifPartsOf(bytes)].filter(({ kind }) => kind === 'frame' || kind === 'control');
  if (parts.filter(({ kind }) => kind === 'frame').length < 2) return [];
  return [bytes.subarray(13, 13 + paletteSize(bytes[10])), ...parts.map(({ data }) => data)];
}

/** A GIF of nothing but the frame, on a screen of its size. */
function isolate(bytes: Uint8Array, { start, control, end }: Frame, opaque: boolean): Uint8Array {
  const gif = new Uint8Array(end + 1).fill(TRAILER, end);
  gif.set(bytes.subarray(0, end));
  gif.copyWithin(6, start + 5, start + 9);
  gif.fill(0, start + 1, start + 5);
  if (opaque && control !== undefined) gif[control]! &= ~1;
  return gif;
}

export async function decodeGif(
  bytes: Uint8Array,
  options: ExtractOptions,
  decode: (gif: Uint8Array) => Promise<Decoded>,
): Promise<Decoded> {
  const frame = findFirstFrame(bytes);
  const { start, control, palette } = frame;
  const [left, top] = [
    viewOf(bytes).getUint16(start + 1, true),
    viewOf(bytes).getUint16(start + 3, true),
  ];
  const width = Math.max(
    viewOf(bytes).getUint16(6, true),
    left + viewOf(bytes).getUint16(start + 5, true),
  );
  const height = Math.max(
    viewOf(bytes).getUint16(8, true),
    top + viewOf(bytes).getUint16(start + 7, true),
  );
  checkPixelCount({ width, height }, options.limits);

  // Edition v1 drops alpha, and so sees the colour that a transparent pixel has in the palette.
  const opaque = options.edition === 'v1';
  const gif = isolate(bytes, frame, opaque);
  const decoded = await decode(gif);
  const { raster } = decoded;
  if (raster.width === width && raster.height === height) return decoded;

  // The screen has the transparent colour, or else the palette's first.
  const isTransparent = control !== undefined && (bytes[control]! & 1) === 1;
  const index = isTransparent ? bytes[control + 3]! : 0;
  const colour = Uint8Array.of(0, 0, 0, isTransparent && !opaque ? 0 : 255);
  colour.set(palette.subarray(3 * index, 3 * index + 3));
  const { channels } = raster;
  const data = new Uint8Array(width * height * channels);
  for (let at = 0; at < data.length; at++) data[at] = colour[at % channels]!;
  const screen: Raster = { width, height, channels, data };
  const stride = raster.width * channels;
  for (let y = 0; y < raster.height; y++) {
    const row = raster.data.subarray(y * stride, (y + 1) * stride);
    data.set(row, ((top + y) * width + left) * channels);
  }
  return { ...decoded, raster: screen };
}
