import type { Extractor } from '@iscc-kit/registry';
import { createPdfExtractor } from './extractor.ts';

const extractor: Extractor = createPdfExtractor(
  '@iscc-kit/extractor-pdf',
  async (bytes, options) => {
    const { readInThread } = await import('#thread');
    return readInThread(bytes, options);
  },
);

export default extractor;
