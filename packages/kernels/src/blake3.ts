import base64 from './generated/blake3.ts';
import { HeldBytes } from './held-bytes.ts';
import { lazyKernel, type Kernel } from './load.ts';

/** See `assembly/blake3`. */
interface Exports
  extends Kernel, Record<'INPUT' | 'NODES' | 'MAX_INPUT', { readonly value: number }> {
  hashSubtree(length: number, offset: number, isRoot: boolean): void;
  joinNodes(count: number, isRoot: boolean): void;
}

const NODE = 32;

function start() {
  const run = lazyKernel<Exports>(base64)();
  const { buffer } = run.memory;
  return {
    run,
    input: new Uint8Array(buffer, run.INPUT.value, run.MAX_INPUT.value),
    nodes: new Uint8Array(buffer, run.NODES.value, 2 * NODE),
  };
}

let kernel: ReturnType<typeof start> | undefined;

/** The 256-bit BLAKE3 of the bytes. A short input takes one call of the kernel. */
export function blake3(bytes: Uint8Array): Uint8Array {
  const { run, input, nodes } = (kernel ??= start());
  if (bytes.length > input.length) return new Blake3().update(bytes).digest();
  input.set(bytes);
  run.hashSubtree(bytes.length, 0, true);
  return nodes.slice(0, NODE);
}

/** The 256-bit BLAKE3 of bytes that come in pieces. The kernel hashes a subtree at a time. */
export class Blake3 {
  readonly #kernel = (kernel ??= start());
  /** The chaining values of the finished subtrees, the largest first. */
  readonly #stack: Uint8Array[] = [];
  #subtrees = 0;
  /** A whole subtree waits too, since the last one may be the root. */
  readonly #held = new HeldBytes();

  update(bytes: Uint8Array): this {
    const { input } = this.#kernel;
    let at = 0;
    while (this.#held.length + bytes.length - at > input.length) {
      const piece = bytes.subarray(at, at + input.length - this.#held.length);
      this.#held.copyTo(input);
      input.set(piece, this.#held.length);
      this.#held.clear();
      this.#pushSubtree();
      at += piece.length;
    }
    this.#held.add(bytes.subarray(at));
    return this;
  }

  digest(): Uint8Array {
    const { run, input, nodes } = this.#kernel;
    this.#held.copyTo(input);
    run.hashSubtree(this.#held.length, this.#subtrees * input.length, this.#subtrees === 0);
    for (let i = this.#stack.length - 1; i >= 0; i--) this.#joinTo(this.#stack[i]!, i === 0);
    return nodes.slice(0, NODE);
  }

  #pushSubtree(): void {
    const { run, input, nodes } = this.#kernel;
    run.hashSubtree(input.length, this.#subtrees * input.length, false);
    // Subtrees of one size join, as the digits of a binary counter carry.
    for (let count = ++this.#subtrees; count % 2 === 0; count /= 2) {
      this.#joinTo(this.#stack.pop()!, false);
    }
    this.#stack.push(nodes.slice(0, NODE));
  }

  /** Replaces the kernel's first node by the parent of `left` and that node. */
  #joinTo(left: Uint8Array, isRoot: boolean): void {
    const { run, nodes } = this.#kernel;
    nodes.copyWithin(NODE, 0, NODE).set(left);
    run.joinNodes(2, isRoot);
  }
}
