import { RowReducer } from '@iscc-kit/kernels/internal/planes';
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

/** Does what `RowReducer` does, for any pixels. */
export class PlainReducer {
  readonly #channels: number;
  readonly #across: ReturnType<typeof sharesOf>;
  readonly #sums: Float32Array;
  readonly #output: Uint8Array;

  constructor(width: number, channels: number, across: ReturnType<typeof sharesOf>) {
    this.#channels = channels;
    this.#across = across;
    this.#sums = new Float32Array(width * channels);
    this.#output = new Uint8Array(across.firsts.length * channels);
  }

  /** Colour counts as far as it is opaque, since what lies under a transparent pixel is arbitrary. */
  add(row: Uint8Array, share: number): void {
    const [sums, channels] = [this.#sums, this.#channels];
    if (channels % 2 === 1) {
      for (let at = 0; at < sums.length; at++) sums[at]! += share * row[at]!;
      return;
    }
    for (let at = 0, last = channels - 1; at < sums.length; at += channels) {
      const alpha = share * row[at + last]!;
      for (let channel = 0; channel < last; channel++)
        sums[at + channel]! += alpha * row[at + channel]!;
      sums[at + last]! += alpha;
    }
  }

  take(): Uint8Array {
    const [sums, channels, output] = [this.#sums, this.#channels, this.#output];
    const { span, firsts, shares } = this.#across;
    const alphaChannel = channels % 2 === 0 ? channels - 1 : -1;
    for (let x = 0; x < firsts.length; x++) {
      // Alpha is the last channel, and the others are divided by it.
      for (let channel = channels - 1, factor = 1; channel >= 0; channel--) {
        let sum = 0;
        for (let at = 0, from = firsts[x]! * channels + channel; at < span; at++, from += channels)
          sum += shares[x * span + at]! * sums[from]!;
        output[x * channels + channel] = sum * factor + 0.5;
        if (channel === alphaChannel) factor = sum > 0 ? 1 / sum : 0;
      }
    }
    sums.fill(0);
    return output;
  }
}

/** The kernel never gives back its memory, so it gets no wider rows. */
const WIDEST_IN_KERNEL = 2 ** 16;

const reducerFor = ({ width, channels }: Pixels) =>
  channels % 2 === 1 && width <= WIDEST_IN_KERNEL ? RowReducer : PlainReducer;

/** A region at another size, each pixel the mean of the area that it covers. Unchanged pixels aren't copied. */
export function reduce<P extends Pixels>(
  pixels: P,
  { width, height }: Pick<Pixels, 'width' | 'height'>,
  region = WHOLE,
  Reducer = reducerFor(pixels),
): P {
  if (width === pixels.width && height === pixels.height && region === WHOLE) return pixels;
  const { channels } = pixels;
  const across = sharesOf(pixels.width, width, region.x, region.width);
  const down = sharesOf(pixels.height, height, region.y, region.height);
  const reducer = new Reducer(pixels.width, channels, across);
  const stride = pixels.width * channels;
  const data = new Uint8Array(width * height * channels);
  for (let y = 0; y < height; y++) {
    for (let at = 0; at < down.span; at++) {
      const share = down.shares[y * down.span + at]!;
      const start = (down.firsts[y]! + at) * stride;
      if (share > 0) reducer.add(pixels.data.subarray(start, start + stride), share);
    }
    data.set(reducer.take(), y * width * channels);
  }
  return { ...pixels, width, height, data };
}
