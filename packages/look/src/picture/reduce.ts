import type { Raster } from '@iscc-kit/registry';
import type { Region } from '../difference.ts';

export type Pixels = Omit<Raster, 'orientation'>;

export const WHOLE: Region = { x: 0, y: 0, width: 1, height: 1 };

/** For each output, the first of the `span` inputs that it reads, and their shares in it. */
function sharesOf(inputs: number, outputs: number, start: number, extent: number) {
  const step = (inputs * extent) / outputs;
  const span = Math.min(Math.ceil(step) + 1, inputs);
  const firsts = new Int32Array(outputs);
  const shares = new Float32Array(outputs * span);
  for (let output = 0; output < outputs; output++) {
    const from = inputs * start + output * step;
    const first = Math.max(Math.min(Math.floor(from), inputs - span), 0);
    firsts[output] = first;
    for (let at = 0; at < span; at++) {
      const overlap = Math.min(first + at + 1, from + step) - Math.max(first + at, from);
      shares[output * span + at] = Math.max(overlap, 0) / step;
    }
  }
  return { span, firsts, shares };
}

/** Colour counts as far as it is opaque, since what lies under a transparent pixel is arbitrary. */
function addRow(sums: Float32Array, { data, channels }: Pixels, y: number, share: number): void {
  const { length } = sums;
  const start = y * length;
  if (channels % 2 === 1) {
    for (let at = 0; at < length; at++) sums[at]! += share * data[start + at]!;
    return;
  }
  for (let at = 0, last = channels - 1; at < length; at += channels) {
    const alpha = share * data[start + at + last]!;
    for (let channel = 0; channel < last; channel++)
      sums[at + channel]! += alpha * data[start + at + channel]!;
    sums[at + last]! += alpha;
  }
}

/** A region at another size, each pixel the mean of the area that it covers. Unchanged pixels aren't copied. */
export function reduce<P extends Pixels>(
  pixels: P,
  { width, height }: Pick<Pixels, 'width' | 'height'>,
  region = WHOLE,
): P {
  if (width === pixels.width && height === pixels.height && region === WHOLE) return pixels;
  const { channels } = pixels;
  const { span, firsts, shares } = sharesOf(pixels.width, width, region.x, region.width);
  const down = sharesOf(pixels.height, height, region.y, region.height);
  const sums = new Float32Array(pixels.width * channels);
  const data = new Uint8Array(width * height * channels);
  const alphaChannel = channels % 2 === 0 ? channels - 1 : -1;

  for (let y = 0; y < height; y++) {
    sums.fill(0);
    for (let at = 0; at < down.span; at++) {
      const share = down.shares[y * down.span + at]!;
      if (share > 0) addRow(sums, pixels, down.firsts[y]! + at, share);
    }
    for (let x = 0, to = y * width * channels; x < width; x++, to += channels) {
      // Alpha is the last channel, and the others are divided by it.
      for (let channel = channels - 1, factor = 1; channel >= 0; channel--) {
        let sum = 0;
        for (let at = 0, from = firsts[x]! * channels + channel; at < span; at++, from += channels)
          sum += shares[x * span + at]! * sums[from]!;
        data[to + channel] = sum * factor + 0.5;
        if (channel === alphaChannel) factor = sum > 0 ? 1 / sum : 0;
      }
    }
  }
  return { ...pixels, width, height, data };
}
