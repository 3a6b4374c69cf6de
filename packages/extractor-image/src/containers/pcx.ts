/** PCX has one byte of signature, so the rest of its header must make sense too. */
import { littleEndian } from '@iscc-kit/extractor-common/internal/bytes';

export const PCX = 'image/vnd.zbrush.pcx';
export const PCX_HEADER_BYTES = 128;

/** Bits a sample, and planes. */
const LAYOUTS = new Set(['1 1', '1 2', '1 3', '1 4', '2 1', '4 1', '8 1', '8 3', '8 4']);

export function readPcxHeader(head: Uint8Array) {
  const [signature, version = 9, packing = 9, bits = 0] = head;
  const planes = head[65] ?? 0;
  if (signature !== 0x0a || version > 5 || packing > 1 || !LAYOUTS.has(`${bits} ${planes}`))
    return undefined;
  const [left = 0, top = 0, right = 0, bottom = 0, stride = 0] = [4, 6, 8, 10, 66].map((at) =>
    littleEndian(head, at, 2),
  );
  const [width, height] = [right - left + 1, bottom - top + 1];
  const isSound = width > 0 && height > 0 && 8 * stride >= width * bits;
  return isSound ? { width, height, bits, planes, stride, isPacked: packing === 1 } : undefined;
}

export type PcxHeader = NonNullable<ReturnType<typeof readPcxHeader>>;
