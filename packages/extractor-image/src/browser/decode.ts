/** The browser as a bare decoder. */
import { IsccError } from '@iscc-kit/codec';
import type { Warning } from '@iscc-kit/registry';
import { cutOff } from '../errors.ts';
import type { Decoded } from '../picture.ts';
import type { Container } from './container.ts';
import { bitmapOf, readSamples } from './readback.ts';

const uncertain = (doubt: string): Warning => ({
  code: 'CONTENT_UNCERTAIN',
  message: `The Content-Code may differ from the one made outside a browser: ${doubt}.`,
});

/** Edge runtimes and simulated pages also ask for the `browser` condition, and have no decoders. */
function checkPlatform(): void {
  if (typeof createImageBitmap === 'function' && typeof OffscreenCanvas === 'function') return;
  throw new IsccError(
    'UNSUPPORTED',
    'Images can\'t be decoded here: the "browser" build of @iscc-kit/extractor-image needs createImageBitmap and OffscreenCanvas. Use a current browser, or Node with the "node" condition.',
  );
}

async function samplesOf(parts: readonly Uint8Array[]) {
  checkPlatform();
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
