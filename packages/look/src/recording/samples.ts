/** Lays two streams of samples side by side, to the sample. */
import FFT from 'fft.js';

/** The mean square of a sound at -70 dB. Dither and a codec's rounding stay under it. */
export const SILENCE = 1e-7;
/** In seconds. An encoder's delay is shorter. */
const LONGEST_DELAY = 0.25;
/** The delay is found from about so many seconds. */
const ALIGNED_ON = 2;

export const powerOfTwoNear = (value: number) => 2 ** Math.max(4, Math.round(Math.log2(value)));

/** Interleaved samples. Lengths count those of one channel. Past its end, a sound is silent. */
export class Samples {
  readonly channels: number;
  readonly #pieces: AsyncIterator<Float32Array>;
  #held = new Float32Array(0);
  #hasEnded = false;

  constructor(pieces: AsyncIterable<Float32Array>, channels: number) {
    this.#pieces = pieces[Symbol.asyncIterator]();
    this.channels = channels;
  }

  get isOver(): boolean {
    return this.#hasEnded && this.#held.length === 0;
  }

  async peek(length: number): Promise<Float32Array> {
    const size = length * this.channels;
    while (this.#held.length < size && !this.#hasEnded) {
      const next = await this.#pieces.next();
      if (next.done) this.#hasEnded = true;
      else this.#held = joined(this.#held, next.value);
    }
    const some = this.#held.subarray(0, size);
    return some.length === size ? some : joined(some, new Float32Array(size - some.length));
  }

  /** Only what has been peeked at can be skipped. */
  skip(length: number): void {
    this.#held = this.#held.subarray(length * this.channels);
  }

  delay(length: number): void {
    this.#held = joined(new Float32Array(length * this.channels), this.#held);
  }

  async close(): Promise<void> {
    await this.#pieces.return?.();
  }
}

function joined(first: Float32Array, second: Float32Array) {
  const both = new Float32Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

export function isAudible(samples: Float32Array): boolean {
  let sum = 0;
  for (let at = 0; at < samples.length; at++) sum += samples[at]! ** 2;
  return sum > SILENCE * samples.length;
}

/** How many samples later `a` is than `b`, by their cross-correlation. */
async function lagOf(a: Samples, b: Samples, sampleRate: number): Promise<number> {
  const { channels } = a;
  const length = powerOfTwoNear(ALIGNED_ON * sampleRate);
  const size = 2 * length;
  const fft = new FFT(size);
  const both = [await a.peek(length), await b.peek(length)];
  const cross = new Float64Array(2 * size);
  for (let channel = 0; channel < channels; channel++) {
    const [x, y] = both.map((samples) => {
      const [wave, spectrum] = [new Float64Array(size), new Float64Array(2 * size)];
      for (let at = 0; at < length; at++) wave[at] = samples[at * channels + channel]!;
      fft.realTransform(spectrum, wave);
      return spectrum;
    }) as [Float64Array, Float64Array];
    for (let at = 0; at < size; at += 2) {
      const real = x[at]! * y[at]! + x[at + 1]! * y[at + 1]!;
      const imaginary = x[at + 1]! * y[at]! - x[at]! * y[at + 1]!;
      // Else the loudest note would decide, and it agrees with itself at each of its periods.
      const weight = (real ** 2 + imaginary ** 2 + Number.MIN_VALUE) ** -0.4;
      cross[at]! += weight * real;
      cross[at + 1]! += weight * imaginary;
    }
  }
  const correlation = new Float64Array(2 * size);
  fft.inverseTransform(correlation, cross);
  const reach = Math.round(LONGEST_DELAY * sampleRate);
  let best = 0;
  for (let lag = -reach; lag <= reach; lag++)
    if (correlation.at(2 * lag)! > correlation.at(2 * best)!) best = lag;
  return best;
}

/** Delays the earlier one, so that nothing of either is left out. Gives how many seconds later `a` was. */
export async function align(a: Samples, b: Samples, sampleRate: number): Promise<number> {
  const lag = await lagOf(a, b, sampleRate);
  (lag > 0 ? b : a).delay(Math.abs(lag));
  return lag / sampleRate;
}
