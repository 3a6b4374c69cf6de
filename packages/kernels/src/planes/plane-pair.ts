import { layOut } from '../lay-out.ts';
import { planeKernel } from './module.ts';

const TILE = 8;
/** Pixels are mixed in pieces of so many, which stay in the cache. */
const PIECE = 4096;

/** Two planes of one size, a float for each pixel. It is good until the next `PlanePair` or `RowReducer` is made. */
export class PlanePair {
  readonly width: number;
  readonly height: number;
  readonly a: Float32Array;
  readonly b: Float32Array;
  /** `findGaps` fills it. */
  readonly gaps: Float32Array;
  readonly #kernel = planeKernel();
  readonly #tiles: number;
  readonly #scratch: number;
  /** What the loops over both planes take first. */
  readonly #shape: number[];

  constructor(width: number, height: number) {
    const count = width * height;
    this.#tiles = Math.ceil(width / TILE) * Math.ceil(height / TILE);
    const scratch = Math.max(3 * PIECE, 24 * (width + 8), 8 * (width + height), 24 * this.#tiles);
    const at = layOut(this.#kernel, { a: 4 * count, b: 4 * count, gaps: 4 * count, scratch });
    const { buffer } = this.#kernel.memory;
    this.width = width;
    this.height = height;
    this.a = new Float32Array(buffer, at.a, count);
    this.b = new Float32Array(buffer, at.b, count);
    this.gaps = new Float32Array(buffer, at.gaps, count);
    this.#scratch = at.scratch;
    this.#shape = [at.a, at.b - at.a, width, height];
  }

  #numbers(count: number): Float64Array {
    return new Float64Array(this.#kernel.memory.buffer, this.#scratch, count);
  }

  /** Fills a plane with these shares of the red, green and blue of `rgb`. */
  mix(side: 'a' | 'b', rgb: Uint8Array, shares: readonly [number, number, number]): void {
    const { byteOffset, length } = this[side];
    const piece = new Uint8Array(this.#kernel.memory.buffer, this.#scratch, 3 * PIECE);
    for (let done = 0; done < length; done += PIECE) {
      const count = Math.min(PIECE, length - done);
      piece.set(rgb.subarray(3 * done, 3 * (done + count)));
      this.#kernel.mixColours(byteOffset + 4 * done, this.#scratch, count, ...shares);
    }
  }

  /** Blurs both by about one pixel. Beyond the edges, the outermost pixels go on. */
  blur(): void {
    for (const { byteOffset } of [this.a, this.b])
      this.#kernel.blur(byteOffset, this.width, this.height, this.#scratch);
  }

  /** How far one plane is higher on average, or further from 0, as colour is that is more saturated. */
  cast(): number {
    const { a, b } = this;
    return this.#kernel.castOf(a.byteOffset, b.byteOffset - a.byteOffset, a.length);
  }

  /**
   * The normal equations that fit `a` minus `b` to five effects: the bend of their mean, its slopes across and
   * down, and those times the place. Each ends with its right-hand side. `count` pixels are sampled, `step` rows apart.
   */
  driftEquations(step: number): { rows: Float64Array[]; count: number } {
    const count = this.#kernel.sumDrift(...this.#shape, step, this.#scratch);
    const sums = this.#numbers(30);
    return { rows: [0, 6, 12, 18, 24].map((at) => sums.slice(at, at + 6)), count };
  }

  /** `a` minus `b`, less the bend times `softness`, and less the slopes times each column's and each row's move. */
  findGaps(softness: number, movesX: Float64Array, movesY: Float64Array): void {
    const moves = this.#numbers(this.width + this.height);
    moves.set(movesX);
    moves.set(movesY, this.width);
    const tables = [this.#scratch, this.#scratch + 8 * this.width];
    this.#kernel.findGaps(...this.#shape, softness, ...tables, this.gaps.byteOffset);
  }

  /**
   * For each tile of 8×8 pixels, row by row: its largest gap, the sum of its gaps, and the lower of its contrasts
   * in the two planes. Any other call overwrites them.
   */
  measureTiles(): Float64Array {
    this.#kernel.measureTiles(...this.#shape, this.gaps.byteOffset, this.#scratch);
    return this.#numbers(3 * this.#tiles);
  }
}
