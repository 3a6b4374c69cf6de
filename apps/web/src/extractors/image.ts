import { createImageExtractor } from '@iscc-kit/extractor-image/portable';

/** The command line's detection and metadata, with the browser's decoders. */
export const browserImage = createImageExtractor('browser-image', async (bytes, options) => {
  const { readPicture } = await import('./image/read.ts');
  return readPicture(bytes, options);
});
