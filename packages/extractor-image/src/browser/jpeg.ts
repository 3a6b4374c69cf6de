import { bareJpeg } from '../containers/bare-jpeg.ts';
import type { Container } from './container.ts';

export function readJpeg(bytes: Uint8Array): Container {
  const { width, height, channels, bare, padded } = bareJpeg(bytes);
  return {
    header: { format: 'jpeg', width, height },
    bare,
    padded,
    doubt: channels === 4 ? 'browsers convert CMYK in their own way' : undefined,
  };
}
