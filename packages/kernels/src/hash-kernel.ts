import base64 from './generated/hash.ts';
import { lazyKernel, type Kernel } from './load.ts';

type Constant =
  | 'BYTES'
  | 'CODE_POINTS'
  | 'FEATURES'
  | 'MINIMA'
  | 'OFFSETS'
  | 'MAX_BYTES'
  | 'MAX_ITEMS';

/** See `assembly/hash`. */
interface Exports extends Kernel, Record<Constant, { readonly value: number }> {
  cutGranular(length: number): number;
  cutIso(length: number): number;
  cutV1(length: number, small: number): number;
  hashChunks(count: number): void;
  hashWindows(count: number, gap: number): number;
  lowerMinima(count: number): void;
}

function start() {
  const run = lazyKernel<Exports>(base64)();
  const { buffer } = run.memory;
  const list = (area: Constant) => new Uint32Array(buffer, run[area].value, run.MAX_ITEMS.value);
  return {
    run,
    bytes: new Uint8Array(buffer, run.BYTES.value, run.MAX_BYTES.value),
    minima: new Uint32Array(buffer, run.MINIMA.value, 64),
    codePoints: list('CODE_POINTS'),
    features: list('FEATURES'),
    offsets: list('OFFSETS'),
  };
}

let kernel: ReturnType<typeof start> | undefined;

/** The module and its scratch areas. All hashers share them, so each copies its state in and out. */
export const hashKernel = () => (kernel ??= start());
