import { bytes, kernel, numbers, words } from './module.ts';

/** The 49 edges of 48 cells, each as a pixel and how far past its start the edge lies. `step` is a cell's length. */
interface Edges {
  readonly pixels: Int32Array;
  readonly parts: Float64Array;
  readonly step: number;
}

const CELLS = 48;
const FREQUENCIES = 16;

let hasCosines = false;

function loadCosines(): void {
  const cosines = numbers('cosines', (CELLS / 2) * FREQUENCIES);
  for (let at = 0; at < cosines.length; at++) {
    const [place, frequency] = [Math.floor(at / FREQUENCIES), at % FREQUENCIES];
    cosines[at] = Math.cos((Math.PI * frequency * (place + 0.5)) / CELLS);
  }
  hasCosines = true;
}

/** Windows of a grey picture of up to 256 pixels a side. It is good until the next one is made. */
export class WindowSpectra {
  readonly #kernel = kernel();
  /** The mean greys of the last window, 48 by 48. They may be changed before `spectrum`. */
  readonly cells = numbers('cells', CELLS ** 2);
  readonly #pixels = words('pixels', 2 * (CELLS + 1));
  readonly #parts = numbers('parts', 2 * (CELLS + 1));
  readonly #weights = numbers('weights', FREQUENCIES ** 2);

  constructor(grey: Uint8Array, width: number, height: number) {
    if (!hasCosines) loadCosines();
    bytes('grey', 256 ** 2).set(grey);
    this.#kernel.sumUp(width, height);
  }

  read(across: Edges, down: Edges): void {
    this.#pixels.set(across.pixels);
    this.#pixels.set(down.pixels, CELLS + 1);
    this.#parts.set(across.parts);
    this.#parts.set(down.parts, CELLS + 1);
    this.#kernel.readCells(across.step * down.step);
  }

  /** The lowest 16 by 16 frequencies of the cells' cosine transform, rounded to 1/1024 after each pass. */
  spectrum(): Float64Array {
    this.#kernel.transform();
    return this.#weights.slice();
  }
}
