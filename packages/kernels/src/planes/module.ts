import base64 from '../generated/planes.ts';
import { lazyKernel, type Kernel } from '../load.ts';

type Loop =
  | 'addRow'
  | 'blur'
  | 'castOf'
  | 'findGaps'
  | 'measureTiles'
  | 'mixColours'
  | 'sumAcross'
  | 'sumDrift';

/** See `assembly/planes`. */
export interface Exports extends Kernel, Record<Loop, (...numbers: number[]) => number> {
  readonly FREE: { readonly value: number };
}

const PAGE = 2 ** 16;
const SPARE = 64;

export const planeKernel = lazyKernel<Exports>(base64);

/** The addresses of parts of these sizes, in bytes. They take the place of all earlier ones. */
export function layOut<Name extends string>(sizes: Record<Name, number>): Record<Name, number> {
  const { memory, FREE } = planeKernel();
  const addresses = { ...sizes };
  let end = FREE.value;
  for (const name of Object.keys(sizes) as Name[]) {
    addresses[name] = end;
    end += SPARE * (Math.ceil(sizes[name] / SPARE) + 1);
  }
  const missing = end - memory.buffer.byteLength;
  if (missing > 0) memory.grow(Math.ceil(missing / PAGE));
  return addresses;
}
