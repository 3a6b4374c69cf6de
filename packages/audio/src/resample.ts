/**
 * Changes one channel's rate as fpcalc has libswresample do it: a windowed sinc of 16 zero crossings with a
 * cutoff of 0.8, tabled at up to 256 phases, between which it interpolates.
 */
import { CHROMAPRINT_RATE } from '@iscc-kit/kernels/internal/audio';

const CROSSINGS = 16;
const CUTOFF = 0.8;
const MOST_PHASES = 256;
const KAISER_BETA = 9;
/** 16-bit samples are filtered in whole numbers, with weights of this scale. */
const WHOLE_SCALE = 2 ** 15;

const commonDivisor = (a: number, b: number): number => (b === 0 ? a : commonDivisor(b, a % b));

export const toShort = (value: number) => Math.max(-32_768, Math.min(32_767, value));

/** The modified Bessel function I₀, by its series. */
function bessel(x: number): number {
  let sum = 1;
  for (let k = 1, term = 1; term > 1e-18; k++) sum += term *= (x / (2 * k)) ** 2;
  return sum;
}

/** A row of weights for each phase, and one more to interpolate towards. */
function tableOf(taps: number, phases: number, band: number, isWhole: boolean): Float32Array[] {
  const centre = (taps - 1) >> 1;
  const weightAt = (distance: number) => {
    const angle = Math.PI * distance * band;
    const window = bessel(KAISER_BETA * Math.sqrt(Math.max(0, 1 - ((2 * distance) / taps) ** 2)));
    return window * (angle === 0 ? 1 : Math.sin(angle) / angle);
  };
  const rowOf = (phase: number) =>
    Array.from({ length: taps }, (_, tap) => weightAt(tap - centre - phase / phases));
  const total = rowOf(0).reduce((sum, weight) => sum + weight);
  const scaled = (weight: number) =>
    isWhole ? toShort(Math.round((weight * WHOLE_SCALE) / total)) : weight / total;
  const rows = Array.from({ length: phases }, (_, phase) =>
    Float32Array.from(rowOf(phase), scaled),
  );
  return [...rows, Float32Array.of(rows[0]!.at(-1)!, ...rows[0]!.subarray(0, -1))];
}

function weigh(samples: Float32Array, start: number, weights: Float32Array): number {
  let sum = 0;
  for (let tap = 0; tap < weights.length; tap++) sum += samples[start + tap]! * weights[tap]!;
  return sum;
}

export function joined(first: ArrayLike<number>, second: ArrayLike<number>): Float32Array {
  const both = new Float32Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

/** Gives a function for each channel. It takes the next samples, or none at the end, and gives those that are ready. */
export function resamplersFor(rate: number, isWhole: boolean) {
  const band = Math.min(1, (CHROMAPRINT_RATE * CUTOFF) / rate);
  const taps = 2 * Math.ceil(Math.ceil(CROSSINGS / band) / 2);
  const phases = Math.min(MOST_PHASES, CHROMAPRINT_RATE / commonDivisor(CHROMAPRINT_RATE, rate));
  const table = tableOf(taps, phases, band, isWhole);

  /** `position` is in 11,025ths of a sample. */
  function sampleAt(samples: Float32Array, position: number): number {
    const start = Math.floor(position / CHROMAPRINT_RATE);
    const exactPhase = ((position % CHROMAPRINT_RATE) * phases) / CHROMAPRINT_RATE;
    const phase = Math.floor(exactPhase);
    let sum = weigh(samples, start, table[phase]!);
    if (exactPhase > phase) {
      const step = (weigh(samples, start, table[phase + 1]!) - sum) * (exactPhase - phase);
      sum += isWhole ? Math.trunc(step) : step;
    }
    return isWhole ? toShort(Math.round(sum / WHOLE_SCALE)) : sum;
  }

  return () => {
    let held: Float32Array = new Float32Array(0);
    let position = 0;
    let hasBegun = false;
    return (samples?: Float32Array): Float32Array => {
      // The sound is mirrored at both ends.
      const tail = () => held.slice(held.length - ((Math.min(held.length, taps) + 1) >> 1));
      held = joined(held, samples ?? tail().reverse());
      if (!hasBegun) {
        if (held.length <= taps) return new Float32Array(0);
        held = joined(held.slice(1, taps / 2).reverse(), held);
        hasBegun = true;
      }
      const end = (held.length - taps + 1) * CHROMAPRINT_RATE;
      const ready = new Float32Array(Math.max(0, Math.ceil((end - position) / rate)));
      for (let at = 0; at < ready.length; at++, position += rate)
        ready[at] = sampleAt(held, position);
      held = held.slice(Math.floor(position / CHROMAPRINT_RATE));
      position %= CHROMAPRINT_RATE;
      return ready;
    };
  };
}
