import { pdfExtractor } from '@iscc-kit/extractor-common/pdf';
import type { Extractor } from '@iscc-kit/registry';

const extractor: Extractor = pdfExtractor('@iscc-kit/extractor-pdfium', 1, async (bytes, options) =>
  (await import('./read.ts')).read(bytes, options),
);

export default extractor;
