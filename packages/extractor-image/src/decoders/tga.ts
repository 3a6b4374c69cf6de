import { latin1, littleEndian } from '@iscc-kit/extractor-common/internal/bytes';
import type { Limits, Raster } from '@iscc-kit/registry';
import { TGA_FOOTER, type TgaHeader } from '../containers/tga.ts';
import { cutOff } from '../errors.ts';
import { checkPixelCount } from '../header.ts';

/** The most pixels that a run of two bytes or more stands for. */
const LONGEST_RUN = 128;

/** The stored pixels in a row, each of `size` bytes. */
function unpack(bytes: Uint8Array, { width, height, isPacked, pixelsAt }: TgaHeader, size: number) {
  const length = width * height * size;
  if (length > (bytes.length - pixelsAt) * (isPacked ? LONGEST_RUN : 1)) throw cutOff();
  if (!isPacked) return bytes.subarray(pixelsAt);
  const pixels = new Uint8Array(length);
  for (let [from, to] = [pixelsAt, 0]; to < length;) {
    const control = bytes[from++] ?? 0;
    const run = ((control & 0x7f) + 1) * size;
    const stored = control & 0x80 ? size : run;
    if (from + stored > bytes.length) throw cutOff();
    for (let at = 0; at < run; at++) pixels[to++] = bytes[from + (at % stored)]!;
    from += stored;
  }
  return pixels;
}

/** Writes the colour at `from` as RGBA. In 16 bits, the top one means transparent. */
function putColour(source: Uint8Array, from: number, depth: number, data: Uint8Array, to: number) {
  const packed = source[from]! | (source[from + 1]! << 8);
  for (let channel = 0; channel < 3; channel++) {
    data[to + 2 - channel] =
      depth > 16 ? source[from + channel]! : (((packed >> (5 * channel)) & 31) * 255) / 31;
  }
  data[to + 3] = depth === 32 ? source[from + 3]! : depth === 16 && packed >> 15 ? 0 : 255;
}

/** The extension area can say that the fourth channel is no alpha. */
function deniesAlpha(bytes: Uint8Array): boolean {
  if (latin1(bytes.subarray(-TGA_FOOTER.length)) !== TGA_FOOTER) return false;
  const area = littleEndian(bytes, bytes.length - TGA_FOOTER.length - 8, 4);
  return area > 0 && bytes[area + 494] === 0;
}

export function decodeTga(bytes: Uint8Array, header: TgaHeader, limits: Limits): Raster {
  checkPixelCount(header, limits);
  const { width, height, depth, kind, map } = header;
  const size = Math.ceil(depth / 8);
  const pixels = unpack(bytes, header, size);
  const data = new Uint8Array(4 * width * height);
  for (let y = 0, from = 0; y < height; y++) {
    const row = (header.isFromTop ? y : height - 1 - y) * width;
    for (let x = 0; x < width; x++, from += size) {
      const to = 4 * (row + (header.isFromRight ? width - 1 - x : x));
      if (kind === 'colour') putColour(pixels, from, depth, data, to);
      else if (kind === 'mapped')
        putColour(
          bytes,
          map.at + (pixels[from]! - map.start) * Math.ceil(map.depth / 8),
          map.depth,
          data,
          to,
        );
      else data.fill(pixels[from]!, to, to + 3)[to + 3] = size === 2 ? pixels[from + 1]! : 255;
    }
  }
  // Many programs leave the fourth channel empty, and mean no picture to be invisible.
  if (deniesAlpha(bytes) || !data.some((sample, at) => at % 4 === 3 && sample > 0))
    for (let at = 3; at < data.length; at += 4) data[at] = 255;
  return { width, height, channels: 4, data };
}
