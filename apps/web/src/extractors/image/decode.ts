/** The browser as a bare decoder. */
import { IsccError } from '@iscc-kit/codec';
import { cutOff, type Decoded } from '@iscc-kit/extractor-image/portable';
import type { Warning } from '@iscc-kit/registry';
import type { Container } from './container.ts';
import { bitmapOf, readSamples } from './readback.ts';

const uncertain = (doubt: string): Warning => ({
  code: 'CONTENT_UNCERTAIN',
  message: `The Content-Code may differ from the command line's: ${doubt}.`,
});

async function samplesOf(parts: readonly Uint8Array[]) {
  const bitmap = await bitmapOf(parts).catch((cause: unknown) => {
    const message = "The image is damaged, or of a kind that this browser can't decode.";
    throw new IsccError('FILE_DAMAGED', message, { cause });
  });
  try {
    return { width: bitmap.width, height: bitmap.height, ...(await readSamples(bitmap)) };
  } finally {
    bitmap.close();
  }
}

export async function decode(file: Pick<Container, 'bare' | 'padded' | 'doubt'>): Promise<Decoded> {
  const { width, height, data, doubt } = await samplesOf(file.bare);
  // A browser fills in what is missing without a word. Noise would look like that too.
  if (file.padded && doubt === undefined) {
    const again = await samplesOf(file.padded);
    for (let at = 0; at < data.length; at++) if (data[at] !== again.data[at]) throw cutOff();
  }
  return {
    raster: { width, height, channels: 4, data },
    warnings: [file.doubt, doubt].filter((one) => one !== undefined).map(uncertain),
  };
}
