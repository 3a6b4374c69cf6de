import { viewOf } from '@iscc-kit/extractor-common/internal/bytes';
import { chunksOf } from '../containers/png.ts';
import { cutOff } from '../errors.ts';
import type { Container } from './container.ts';

const PALETTE = 3;
const END = Uint8Array.from('\0\0\0\0IEND\xaeB`\x82', (byte) => byte.charCodeAt(0));

export function readPng(bytes: Uint8Array): Container {
  const chunks = [...chunksOf(bytes)];
  if (!chunks.some(({ type }) => type === 'IDAT') || chunks[0]!.data.length < 13) throw cutOff();
  // Outside a palette, tRNS is a colour key, and that doesn't count. Animation goes too.
  const needed = ['IHDR', 'PLTE', 'IDAT', ...(bytes[25] === PALETTE ? ['tRNS'] : [])];
  const kept = chunks.filter(({ type }) => needed.includes(type));
  const view = viewOf(bytes);
  return {
    header: { format: 'png', width: view.getUint32(16), height: view.getUint32(20) },
    bare: [bytes.subarray(0, 8), ...kept.map(({ whole }) => whole), END],
  };
}
