/** Measures how two sounds differ, in cells of a fifth of a second and about 170 Hz. */
import FFT from 'fft.js';
import { align, isAudible, powerOfTwoNear, type Samples } from './samples.ts';

const BIN_HERTZ = 43;
const BINS_A_CELL = 4;
const WINDOWS_A_CELL = 16;
/** Even a telephone keeps the waves below this. */
const LOW_HERTZ = 3400;
/** A bin's mean square at -110 dB. Rounding to 16 bits stays under it. */
const FAINTEST_BIN = 1e-11;
/** A mean square of -50 dB. A quieter block counts as this loud, so that its noise stays a small share. */
const QUIET = 1e-5;
/** Sound is in one file only if it is so many times stronger there. */
const FAR_STRONGER = 100;

/** The bins below this hold a constant offset and rumble, which some encoders take out. */
const LOWEST_BIN = 2;

/** Mean squares of both sounds, and the mean of their product. */
export interface Energies {
  a: number;
  b: number;
  shared: number;
}

/** One range of frequencies in one channel, over the whole length. */
interface Band {
  /** In how many blocks the two have much the same wave here. */
  agreeing: number;
  /** The loudest cell that only one of them has, as a share of its block, and the number of that block. */
  lone: { share: number; block: number };
}

export interface Heard {
  readonly blockSeconds: number;
  /** The low sound of all channels, in each block of time. */
  readonly blocks: Energies[];
  readonly bands: Band[];
  /** How many seconds later `a` is. */
  lag: number;
  /** The largest difference of two samples. */
  largestGap: number;
  /** How many bits either sound tells of the other. */
  sharedBits: number;
  /** The number of bins in all windows, and of those in which each has sound that the other lacks. */
  bins: number;
  readonly alone: { a: number; b: number };
}

/** The two spectra of one window, for one channel at a time. Stereo is taken as middle and side. */
class Spectra {
  readonly size: number;
  readonly a: Float64Array;
  readonly b: Float64Array;
  readonly #fft: FFT;
  readonly #window: Float64Array;
  readonly #wave: Float64Array;

  constructor(size: number) {
    this.size = size;
    [this.a, this.b] = [new Float64Array(2 * size), new Float64Array(2 * size)];
    this.#fft = new FFT(size);
    this.#wave = new Float64Array(size);
    // Hann's window, scaled so that the bins add up to the mean square.
    const scale = Math.sqrt(16 / 3) / size;
    this.#window = this.#wave.map((_, at) => scale * Math.sin((Math.PI * at) / size) ** 2);
  }

  take(side: 'a' | 'b', samples: Float32Array, start: number, channel: number, channels: number) {
    const [wave, window, sign] = [this.#wave, this.#window, channel === 0 ? 1 : -1];
    for (let at = 0, from = start * channels; at < wave.length; at++, from += channels) {
      const value =
        channels === 2
          ? (samples[from]! + sign * samples[from + 1]!) / 2
          : samples[from + channel]!;
      wave[at] = window[at]! * value;
    }
    this.#fft.realTransform(this[side], wave);
  }
}

/** Four sums for each cell of a block: the two energies, and the real and imaginary part of what is shared. */
function cellsOf(
  spectra: Spectra,
  pair: Float32Array[],
  channel: number,
  channels: number,
  heard: Heard,
) {
  const { a, b, size } = spectra;
  const { alone } = heard;
  heard.bins += (WINDOWS_A_CELL * size) / 2;
  const cells = new Float64Array((4 * size) / 2 / BINS_A_CELL);
  for (let window = 0; window < WINDOWS_A_CELL; window++) {
    spectra.take('a', pair[0]!, (window * size) / 2, channel, channels);
    spectra.take('b', pair[1]!, (window * size) / 2, channel, channels);
    for (let bin = LOWEST_BIN; bin < size / 2; bin++) {
      const [at, cell] = [2 * bin, 4 * Math.floor(bin / BINS_A_CELL)];
      const inA = a[at]! ** 2 + a[at + 1]! ** 2;
      const inB = b[at]! ** 2 + b[at + 1]! ** 2;
      cells[cell]! += inA;
      cells[cell + 1]! += inB;
      cells[cell + 2]! += a[at]! * b[at]! + a[at + 1]! * b[at + 1]!;
      cells[cell + 3]! += a[at + 1]! * b[at]! - a[at]! * b[at + 1]!;
      if (inA > FAR_STRONGER * inB + FAINTEST_BIN) alone.a++;
      if (inB > FAR_STRONGER * inA + FAINTEST_BIN) alone.b++;
    }
  }
  return cells.map((sum) => sum / WINDOWS_A_CELL);
}

function addCells(
  heard: Heard,
  cells: Float64Array,
  channel: number,
  lowCells: number,
  level: number,
) {
  const count = cells.length / 4;
  const block = heard.blocks.length - 1;
  const low = heard.blocks[block]!;
  for (let cell = 0; cell < count; cell++) {
    const [a, b, real] = [cells[4 * cell]!, cells[4 * cell + 1]!, cells[4 * cell + 2]!];
    const band = (heard.bands[channel * count + cell] ??= {
      agreeing: 0,
      lone: { share: 0, block },
    });
    if (cell < lowCells) {
      low.a += a;
      low.b += b;
      low.shared += real;
    }
    const floor = FAINTEST_BIN / 100;
    const coherence = (real ** 2 + cells[4 * cell + 3]! ** 2) / ((a + floor) * (b + floor));
    // Shannon's rate, for the two numbers of each bin in each window that doesn't overlap.
    heard.sharedBits -= ((BINS_A_CELL * WINDOWS_A_CELL) / 2) * Math.log2(1 - coherence);
    if (coherence > 0.5) band.agreeing++;
    const share = Math.max(a, b) / level;
    if (Math.max(a, b) > FAR_STRONGER * Math.min(a, b) && share > band.lone.share)
      band.lone = { share, block };
  }
}

/** Decoding to integers cuts off what is louder than 1. */
const clipped = (sample: number) => Math.max(-1, Math.min(sample, 1));

export async function listen(a: Samples, b: Samples, sampleRate: number): Promise<Heard> {
  const { channels } = a;
  const spectra = new Spectra(powerOfTwoNear(sampleRate / BIN_HERTZ));
  const hop = spectra.size / 2;
  const step = WINDOWS_A_CELL * hop;
  const lowCells = (LOW_HERTZ * spectra.size) / sampleRate / BINS_A_CELL;
  const heard: Heard = {
    blockSeconds: step / sampleRate,
    blocks: [],
    bands: [],
    lag: 0,
    largestGap: 0,
    sharedBits: 0,
    bins: 0,
    alone: { a: 0, b: 0 },
  };
  const peek = async () => Promise.all([a.peek(step + hop), b.peek(step + hop)]);
  let isAligned = false;
  do {
    if (!isAligned && (await peek()).some(isAudible)) {
      heard.lag = await align(a, b, sampleRate);
      isAligned = true;
    }
    const pair = await peek();
    const [x, y] = pair;
    let level = 0;
    for (let at = 0; at < x.length; at++) {
      heard.largestGap = Math.max(heard.largestGap, Math.abs(clipped(x[at]!) - clipped(y[at]!)));
      level += (x[at]! ** 2 + y[at]! ** 2) / (2 * x.length);
    }
    heard.blocks.push({ a: 0, b: 0, shared: 0 });
    for (let channel = 0; channel < channels; channel++) {
      const cells = cellsOf(spectra, pair, channel, channels, heard);
      addCells(heard, cells, channel, lowCells, level + QUIET);
    }
    a.skip(step);
    b.skip(step);
  } while (!a.isOver || !b.isOver);
  return heard;
}
