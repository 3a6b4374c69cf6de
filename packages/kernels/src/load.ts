import { IsccError } from '@iscc-kit/codec';

/** What every compiled module exports beside its own functions. */
export interface Kernel {
  readonly memory: WebAssembly.Memory;
}

interface WithBuffer {
  Buffer?: { from(text: string, encoding: 'base64'): Uint8Array<ArrayBuffer> };
}

export function fromBase64(base64: string): Uint8Array<ArrayBuffer> {
  // In a fresh process, the loop below takes longer than compiling the module.
  const native = (globalThis as WithBuffer).Buffer?.from(base64, 'base64');
  if (native) return native;
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

/** A function that starts the module on its first call and returns the same exports ever after. */
export function lazyKernel<Exports extends Kernel>(base64: string): () => Exports {
  let exports: Exports | undefined;
  return () => (exports ??= instantiate(base64) as unknown as Exports);
}

function instantiate(base64: string): WebAssembly.Exports {
  try {
    return new WebAssembly.Instance(new WebAssembly.Module(fromBase64(base64))).exports;
  } catch (cause) {
    throw new IsccError(
      'UNSUPPORTED',
      "WebAssembly with SIMD can't start here. A page's Content-Security-Policy must allow 'wasm-unsafe-eval'",
      { cause },
    );
  }
}
