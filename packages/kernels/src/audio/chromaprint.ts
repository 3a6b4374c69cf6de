import base64 from '../generated/chroma.ts';
import { type Kernel, lazyKernel } from '../load.ts';
import { classify, NOTES, WIDEST } from './classifiers.ts';

interface ChromaKernel
  extends Kernel, Record<'FRAMES' | 'samples' | 'energies', { readonly value: number }> {
  measureNotes(count: number): void;
}

const kernel = lazyKernel<ChromaKernel>(base64);

/** The samples a second that Chromaprint works on. */
export const CHROMAPRINT_RATE = 11_025;
const FRAME = 4096;
const HOP = 1365;
/** The weights that smooth each note over five frames. */
const SMOOTHING = [0.25, 0.75, 1, 0.75, 0.25];
/** A frame with less energy than this is silence. */
const QUIETEST = 0.01;

/** Chromaprint's raw values for one channel of 16-bit samples at `CHROMAPRINT_RATE`, in pieces of any size. */
export class Chromaprint {
  /** The samples from the start of the next frame on. They are fewer than a frame. */
  #rest = new Int16Array(0);
  #frames = 0;
  /** The notes' energies in the last frames, and the same when smoothed and scaled. */
  readonly #energies = new Float64Array(SMOOTHING.length * NOTES);
  readonly #window = new Float64Array(WIDEST * NOTES);
  readonly #values: number[] = [];

  update(samples: Int16Array): this {
    const wasm = kernel();
    const { buffer } = wasm.memory;
    const input = new Int16Array(buffer, wasm.samples.value, FRAME + (wasm.FRAMES.value - 1) * HOP);
    for (let at = 0; at < samples.length;) {
      const piece = samples.subarray(at, at + input.length - this.#rest.length);
      at += piece.length;
      input.set(this.#rest);
      input.set(piece, this.#rest.length);
      const length = this.#rest.length + piece.length;
      const count = Math.max(0, Math.floor((length - FRAME) / HOP) + 1);
      this.#rest = input.slice(count * HOP, length);

      wasm.measureNotes(count);
      for (let frame = 0; frame < count; frame++) {
        this.#add(new Float64Array(buffer, wasm.energies.value + 8 * NOTES * frame, NOTES));
      }
    }
    return this;
  }

  /** The values so far: one every 1,365 samples, after the first 30,031. */
  values(): Int32Array {
    return Int32Array.from(this.#values);
  }

  #add(frame: Float64Array): void {
    const energies = this.#energies.copyWithin(0, NOTES);
    energies.set(frame, energies.length - NOTES);
    const smoothed = ++this.#frames - SMOOTHING.length + 1;
    if (smoothed < 1) return;

    const notes = this.#window.copyWithin(0, NOTES).subarray(-NOTES);
    let squares = 0;
    for (let note = 0; note < NOTES; note++) {
      let sum = 0;
      for (let age = 0; age < SMOOTHING.length; age++) {
        sum += energies[age * NOTES + note]! * SMOOTHING[age]!;
      }
      notes[note] = sum;
      squares += sum * sum;
    }
    const length = Math.sqrt(squares);
    for (let note = 0; note < NOTES; note++) {
      notes[note] = length < QUIETEST ? 0 : notes[note]! / length;
    }
    if (smoothed >= WIDEST) this.#values.push(classify(this.#window));
  }
}
