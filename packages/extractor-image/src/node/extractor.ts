import type { Extractor } from '@iscc-kit/registry';
import { createImageExtractor } from '../extractor.ts';

export const platformExtractor: Extractor = {
  ...createImageExtractor('@iscc-kit/extractor-image', async (bytes, options) => {
    const { readPicture } = await import('./read.ts');
    return readPicture(bytes, options);
  }),

  thumbnail: async (raster, options) => (await import('./thumbnail.ts')).thumbnail(raster, options),

  async requirements() {
    const { magickRequirement } = await import('./magick.ts');
    return [magickRequirement()];
  },
};
