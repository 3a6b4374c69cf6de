import type { Extractor } from '@iscc-kit/registry';
import { createImageExtractor } from '../extractor.ts';

/**
 * It has a name of its own, because a browser's decoders can give other pixels than Node's, and
 * not every such case can be noticed. So a record always tells which of the two read the file.
 */
export const platformExtractor: Extractor = {
  ...createImageExtractor('@iscc-kit/extractor-image#browser', async (bytes, options) =>
    (await import('./read.ts')).readPicture(bytes, options),
  ),
  thumbnail: async (raster, options) => (await import('./thumbnail.ts')).thumbnail(raster, options),
};
