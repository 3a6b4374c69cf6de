import { latin1, viewOf } from '@iscc-kit/extractor-common/internal/bytes';
import { cutOff } from '../errors.ts';
import type { Container } from './container.ts';

/** The bits of the extended header that announce a profile and EXIF. */
const PROFILE_AND_EXIF = 0x28;

function sizeOf(bytes: Uint8Array): [number, number] {
  const word = (at: number) => viewOf(bytes).getUint32(at, true);
  const kind = latin1(bytes, 12, 16);
  if (kind === 'VP8X') return [(word(23) >>> 8) + 1, (word(26) >>> 8) + 1];
  if (kind === 'VP8L') return [(word(21) & 0x3fff) + 1, ((word(21) >>> 14) & 0x3fff) + 1];
  return [word(26) & 0x3fff, (word(26) >>> 16) & 0x3fff];
}

export function readWebp(bytes: Uint8Array): Container {
  const length = 8 + viewOf(bytes).getUint32(4, true);
  if (length > bytes.length || bytes.length < 30) throw cutOff();
  const start = Uint8Array.from(bytes.subarray(0, 21));
  if (latin1(bytes, 12, 16) === 'VP8X') start[20]! &= ~PROFILE_AND_EXIF;
  const [width, height] = sizeOf(bytes);
  return {
    header: { format: 'webp', width, height },
    bare: [start, bytes.subarray(21)],
  };
}
