import type { Extractor } from '@iscc-kit/registry';
import { createImageExtractor } from './extractor.ts';

const extractor: Extractor = {
  ...createImageExtractor('@iscc-kit/extractor-image', async (bytes, options) => {
    const { readPicture } = await import('./node/read.ts');
    return readPicture(bytes, options);
  }),

  async requirements() {
    const { magickRequirement } = await import('./node/magick.ts');
    return [magickRequirement()];
  },
};

export default extractor;
