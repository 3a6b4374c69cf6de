/** From samples of any rate and channels to those that Chromaprint takes, as in fpcalc. */
import { CHROMAPRINT_RATE } from '@iscc-kit/kernels/internal/audio';
import { resamplersFor, toShort } from './resample.ts';

/** With their channels interleaved. Floats go from −1 to 1. */
export type Samples = Int16Array | Float32Array;

const FRONT = Math.SQRT1_2;
const CENTRE = 1;
const BASS = 0;
const SURROUND = 0.5;

/** Each channel's weight in mono, stereo, 2.1, 4.0, 5.0, 5.1, 6.1 and 7.1. ffmpeg takes these layouts by default. */
const LAYOUTS = [
  [CENTRE],
  [FRONT, FRONT],
  [FRONT, FRONT, BASS],
  [FRONT, FRONT, CENTRE, SURROUND],
  [FRONT, FRONT, CENTRE, SURROUND, SURROUND],
  [FRONT, FRONT, CENTRE, BASS, SURROUND, SURROUND],
  [FRONT, FRONT, CENTRE, BASS, SURROUND, SURROUND, SURROUND],
  [FRONT, FRONT, CENTRE, BASS, SURROUND, SURROUND, SURROUND, SURROUND],
];

export const MOST_CHANNELS = LAYOUTS.length;
const FULL_SCALE = 2 ** 15;

function roundToEven(value: number): number {
  const rounded = Math.round(value);
  return rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

/** Gives a function that takes the next samples, as many for each channel, or none at the end. */
export function monoConverter(sampleRate: number, channels: number, isWhole: boolean) {
  const layout = LAYOUTS[channels - 1]!;
  const total = layout.reduce((sum, weight) => sum + weight);
  const weights = layout.map((weight) =>
    isWhole ? Math.round((weight / total) * FULL_SCALE) : Math.fround(weight / total),
  );
  const create = sampleRate === CHROMAPRINT_RATE ? undefined : resamplersFor(sampleRate, isWhole);
  const resamplers = layout.map(() => create?.() ?? ((own = new Float32Array(0)) => own));

  function channelOf(samples: Samples, channel: number): Float32Array<ArrayBuffer> {
    const own = new Float32Array(samples.length / channels);
    for (let at = 0; at < own.length; at++) own[at] = samples[at * channels + channel]!;
    return own;
  }

  return (samples?: Samples): Int16Array => {
    // Whole numbers are rounded after each step, so the order of the two counts.
    const tracks = resamplers.map((resample, at) => resample(samples && channelOf(samples, at)));
    const mono = new Int16Array(tracks[0]!.length);
    for (let at = 0; at < mono.length; at++) {
      let sum = 0;
      for (let channel = 0; channel < channels; channel++) {
        sum += tracks[channel]![at]! * weights[channel]!;
      }
      const exact = isWhole ? sum / FULL_SCALE : Math.fround(sum) * FULL_SCALE;
      mono[at] = toShort(isWhole ? Math.round(exact) : roundToEven(exact));
    }
    return mono;
  };
}
