import { pdfExtractor } from '@iscc-kit/extractor-common/pdf';
import type { Extractor } from '@iscc-kit/registry';

// Revision 1 stands for every reader from before records named theirs, which for PDFs was pdf.js.
const extractor: Extractor = pdfExtractor('@iscc-kit/extractor-pdfium', 3, async (bytes, options) =>
  (await import('./read.ts')).read(bytes, options),
);

export default extractor;
