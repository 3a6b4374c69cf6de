import type { Kernel } from './load.ts';

/** A module that leaves its memory to the caller from `FREE` on. */
export interface RoomyKernel extends Kernel {
  readonly FREE: { readonly value: number };
}

const PAGE = 2 ** 16;
const SPARE = 64;

/** The addresses of parts of these sizes, in bytes. They take the place of all earlier ones. */
export function layOut<Name extends string>(
  { memory, FREE }: RoomyKernel,
  sizes: Record<Name, number>,
): Record<Name, number> {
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
