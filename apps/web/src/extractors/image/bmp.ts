import { cutOff, readBmpHeader, viewOf } from '@iscc-kit/extractor-image/portable';
import type { Container } from './container.ts';

const RUN_LENGTH = new Set([1, 2]);

export function readBmp(bytes: Uint8Array): Container {
  const header = readBmpHeader(bytes);
  const view = viewOf(bytes);
  const depth = view.getUint16(bytes[14] === 12 ? 24 : 28, true);
  const isPacked = bytes[14]! > 16 && RUN_LENGTH.has(bytes[30] ?? 0);
  if (isPacked && bytes.length < 38) throw cutOff();
  const stride = 4 * Math.ceil((header.width * depth) / 32);
  const length = isPacked ? view.getUint32(34, true) : stride * header.height;
  if (view.getUint32(10, true) + length > bytes.length) throw cutOff();
  const isUsual = !isPacked && depth !== 16;
  return {
    header,
    bare: [bytes],
    doubt: isUsual ? undefined : 'decoders differ on BMPs with 16 bits or run lengths',
  };
}
