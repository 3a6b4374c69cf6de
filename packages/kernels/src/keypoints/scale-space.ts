/** A picture at rising blurs, and the light and dark spots that stand out at some blur. */
import { layOut } from '../lay-out.ts';
import { kernel, type Plane, type Size } from './module.ts';
import { reduce, type Pixels } from './reduce.ts';

/** Its place and scale are in pixels of the reduced picture, whose first pixel spans 0 to 1. */
export interface Keypoint {
  readonly x: number;
  readonly y: number;
  /** The blur at which it stands out most, as a standard deviation. */
  readonly scale: number;
  /** In grey levels. */
  readonly strength: number;
}

/** The blur doubles after so many planes, and the next octave has half the size. */
const STEPS = 3;
/** An extreme needs a difference of two planes on either side. */
const PLANES = STEPS + 3;
const FIRST_BLUR = 1.2;
/** What a picture is taken to have by itself. */
const OWN_BLUR = 0.5;
const SMALLEST_OCTAVE = 16;
const LONGEST_REACH = 16;
/** In one plane. */
const MOST_KEYPOINTS = 2 ** 16;

const blurAt = (step: number) => FIRST_BLUR * 2 ** (step / STEPS);

/** Whole numbers that add up to exactly one, or flat areas would drift from plane to plane. */
function tapsFor(blur: number): number[] {
  const reach = Math.ceil(3 * blur);
  const bell = Array.from({ length: reach }, (_, at) => Math.exp(-((at + 1) ** 2) / 2 / blur ** 2));
  const total = bell.reduce((sum, weight) => sum + 2 * weight, 1);
  const outer = bell.map((weight) => Math.round((2 ** 15 * weight) / total));
  return [outer.reduce((rest, weight) => rest - weight, 2 ** 14), ...outer];
}

/** The first plane of each, with its address counted from that of the first octave. */
function octavesOf({ width, height }: Size): { octaves: Plane[]; bytes: number } {
  const octaves = [];
  let bytes = 0;
  do {
    const stride = 16 * Math.ceil(width / 8);
    octaves.push({ address: bytes, width, height, stride });
    bytes += PLANES * stride * height;
    [width, height] = [width >> 1, height >> 1];
  } while (Math.min(width, height) >= SMALLEST_OCTAVE);
  return { octaves, bytes };
}

const addressOf = ({ address, stride, height }: Plane, step: number) =>
  address + step * stride * height;

/** It is good until the next one is made. */
export class ScaleSpace {
  readonly #wasm = kernel();
  readonly #room: Record<'row' | 'sums' | 'taps' | 'line' | 'found' | 'planes', number>;
  readonly #octaves: readonly Plane[];
  readonly #values: Int16Array;

  /** `size` is that of the upright picture once it is reduced. */
  constructor(pixels: Pixels, size: Size) {
    const { octaves, bytes } = octavesOf(size);
    const row = pixels.width * pixels.channels;
    this.#room = layOut(this.#wasm, {
      row,
      sums: 2 * row,
      taps: 2 * LONGEST_REACH,
      line: 2 * (size.width + 2 * LONGEST_REACH),
      found: 16 * MOST_KEYPOINTS,
      planes: bytes,
    });
    this.#values = new Int16Array(this.#wasm.memory.buffer);
    this.#octaves = octaves.map((one) => ({ ...one, address: this.#room.planes + one.address }));
    for (const [at, octave] of this.#octaves.entries()) {
      const { address, width, height, stride } = octave;
      const larger = this.#octaves[at - 1];
      if (larger) {
        this.#wasm.halve(address, addressOf(larger, STEPS), width, height, stride, larger.stride);
      } else {
        reduce(pixels, { ...octave, address: addressOf(octave, 1) }, this.#room);
        this.#blur(octave, 1, 0, OWN_BLUR);
      }
      for (let step = 1; step < PLANES; step++)
        this.#blur(octave, step - 1, step, blurAt(step - 1));
    }
  }

  /** Makes the plane `to` of the plane `from`, whose blur is `known`. */
  #blur(octave: Plane, from: number, to: number, known: number): void {
    const { width, height, stride } = octave;
    const { taps, line } = this.#room;
    const weights = tapsFor(Math.sqrt(blurAt(to) ** 2 - known ** 2));
    this.#values.set(weights, taps / 2);
    const planes = [addressOf(octave, to), addressOf(octave, from)];
    const filter = [taps, weights.length - 1, line + 2 * LONGEST_REACH];
    this.#wasm.blur(...planes, width, height, stride, ...filter);
  }

  /** All that have at least this strength. */
  keypoints(weakest: number): Keypoint[] {
    const { found } = this.#room;
    const numbers = new Float32Array(this.#wasm.memory.buffer, found);
    const keypoints = [];
    for (const [index, octave] of this.#octaves.entries()) {
      const { width, height, stride } = octave;
      const shape = [width, height, stride, stride * height, Math.round(64 * weakest)];
      for (let step = 1; step <= STEPS; step++) {
        const plane = addressOf(octave, step);
        const count = this.#wasm.findExtremes(found, MOST_KEYPOINTS, plane, ...shape);
        for (let at = 0; at < 4 * count; at += 4) {
          keypoints.push({
            x: (numbers[at]! + 0.5) * 2 ** index,
            y: (numbers[at + 1]! + 0.5) * 2 ** index,
            scale: blurAt(STEPS * index + step + numbers[at + 2]!),
            strength: numbers[at + 3]!,
          });
        }
      }
    }
    return keypoints;
  }

  /**
   * Fills `to` with `count` by `count` samples that lie `spacing` apart round a place, row by row. They are
   * blurred by about `blur`. Past an edge of the picture, the edge is repeated.
   */
  sample(
    to: Float32Array,
    { x, y }: Pick<Keypoint, 'x' | 'y'>,
    { count, spacing, blur }: Record<'count' | 'spacing' | 'blur', number>,
  ): void {
    const level = Math.max(0, Math.round(STEPS * Math.log2(blur / FIRST_BLUR)));
    const index = Math.min(Math.max(0, Math.ceil(level / STEPS) - 1), this.#octaves.length - 1);
    const octave = this.#octaves[index]!;
    const first = addressOf(octave, Math.min(level - STEPS * index, PLANES - 1)) / 2;
    const [values, stride] = [this.#values, octave.stride / 2];
    const placeOf = (middle: number, at: number, length: number) =>
      Math.min(
        Math.max(0, (middle + (at - (count - 1) / 2) * spacing) / (1 << index) - 0.5),
        length - 1.001,
      );
    for (let row = 0; row < count; row++) {
      const down = placeOf(y, row, octave.height);
      const start = first + stride * (down | 0);
      const lowerShare = down - (down | 0);
      for (let column = 0; column < count; column++) {
        const across = placeOf(x, column, octave.width);
        const at = start + (across | 0);
        const share = across - (across | 0);
        const upper = values[at]! + share * (values[at + 1]! - values[at]!);
        const lower =
          values[at + stride]! + share * (values[at + stride + 1]! - values[at + stride]!);
        to[row * count + column] = upper + lowerShare * (lower - upper);
      }
    }
  }
}
