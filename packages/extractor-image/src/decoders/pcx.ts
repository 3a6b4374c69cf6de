import type { Limits, Raster } from '@iscc-kit/registry';
import { PCX_HEADER_BYTES, type PcxHeader } from '../containers/pcx.ts';
import { cutOff } from '../errors.ts';
import { checkPixelCount } from '../header.ts';
import { indexAt } from './bmp.ts';

/** A byte from this on gives the length of a run. */
const RUN = 0xc0;
const LONGEST_RUN = 63;
const PALETTE_BYTES = 768;
const PALETTE_MARK = 12;

/** The rows, each with its planes one after another, and where they end in the file. */
function unpack(bytes: Uint8Array, { height, planes, stride, isPacked }: PcxHeader) {
  const length = height * planes * stride;
  if (length > LONGEST_RUN * bytes.length) throw cutOff();
  const rows = new Uint8Array(length);
  let end = PCX_HEADER_BYTES;
  for (let to = 0; to < length;) {
    const count = isPacked && bytes[end]! >= RUN ? bytes[end++]! - RUN : 1;
    if (end >= bytes.length) throw cutOff();
    rows.fill(bytes[end++]!, to, (to += count));
  }
  return { rows, end };
}

/** Undefined for grey. */
function paletteOf(bytes: Uint8Array, { bits, planes }: PcxHeader, end: number) {
  if (bits * planes === 1) return Uint8Array.of(0, 0, 0, 255, 255, 255);
  if (bits < 8) return bytes.subarray(16, 64);
  const mark = bytes.length - PALETTE_BYTES - 1;
  if (mark >= end && bytes[mark] === PALETTE_MARK) return bytes.subarray(mark + 1);
  if (bytes[end] === PALETTE_MARK && end > mark) throw cutOff();
  return bytes[end] === PALETTE_MARK ? bytes.subarray(end + 1) : undefined;
}

export function decodePcx(bytes: Uint8Array, header: PcxHeader, limits: Limits): Raster {
  checkPixelCount(header, limits);
  const { width, height, bits, planes, stride } = header;
  const { rows, end } = unpack(bytes, header);
  const palette = bits * planes <= 8 ? paletteOf(bytes, header, end) : undefined;
  const channels = (palette ? 3 : planes) as Raster['channels'];
  const data = new Uint8Array(width * height * channels);
  for (let y = 0, to = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      let index = 0;
      for (let plane = 0; plane < planes; plane++) {
        const sample = indexAt(rows, (y * planes + plane) * stride, x, bits);
        if (palette) index |= sample << plane;
        else data[to++] = sample;
      }
      for (let channel = 0; palette && channel < 3; channel++)
        data[to++] = palette[3 * index + channel]!;
    }
  }
  return { width, height, channels, data };
}
