import { layOut } from '../lay-out.ts';
import { planeKernel } from './module.ts';

/** For each output, the first of the `span` inputs that it reads, and their shares in it. */
interface Shares {
  readonly span: number;
  readonly firsts: Int32Array;
  readonly shares: Float32Array;
}

/** Makes one row of grey or RGB pixels from several. It is good until the next `RowReducer` or `PlanePair` is made. */
export class RowReducer {
  readonly #kernel = planeKernel();
  readonly #row: Uint8Array;
  readonly #sums: Float32Array;
  readonly #output: Uint8Array;
  readonly #across: number[];

  constructor(width: number, channels: number, { span, firsts, shares }: Shares) {
    const [length, outputs] = [width * channels, firsts.length * channels];
    const at = layOut(this.#kernel, {
      row: length,
      sums: 4 * length,
      output: outputs,
      firsts: firsts.byteLength,
      shares: 8 * shares.length,
    });
    const { buffer } = this.#kernel.memory;
    new Int32Array(buffer, at.firsts).set(firsts);
    new Float64Array(buffer, at.shares).set(shares);
    this.#row = new Uint8Array(buffer, at.row, length);
    this.#sums = new Float32Array(buffer, at.sums, length + 4).fill(0);
    this.#output = new Uint8Array(buffer, at.output, outputs);
    this.#across = [at.output, at.sums, firsts.length, channels, at.firsts, at.shares, span];
  }

  add(row: Uint8Array, share: number): void {
    this.#row.set(row);
    this.#kernel.addRow(this.#sums.byteOffset, this.#row.byteOffset, row.length, share);
  }

  /** The pixels from the rows added since the last call. The next call overwrites them. */
  take(): Uint8Array {
    this.#kernel.sumAcross(...this.#across);
    this.#sums.fill(0);
    return this.#output;
  }
}
