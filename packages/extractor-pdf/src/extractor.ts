import { CONTRACT_VERSION, type Extractor } from '@iscc-kit/registry';
import type { PdfReader } from './reading.ts';

const PDF = 'application/pdf';

/** An extractor that detects PDFs, judges damage and orders metadata, and leaves pdf.js to `read`. */
export const createPdfExtractor = (name: string, read: PdfReader): Extractor => ({
  kind: 'extractor',
  name,
  contract: CONTRACT_VERSION,
  mediaTypes: [PDF],
  extensions: { pdf: PDF },

  // Readers allow anything before the header, but a text that quotes one is no PDF. Such a file
  // is still found by its extension.
  sniff({ head }) {
    const start = String.fromCharCode(...head.subarray(0, 1024));
    return /^(?:\xef\xbb\xbf)?\s*%PDF-\d/.test(start) ? PDF : undefined;
  },

  async extract(file, options) {
    const { extractPdf } = await import('./extract.ts');
    return extractPdf(file, options, read);
  },
});
