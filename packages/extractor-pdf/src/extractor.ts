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

  // Readers allow anything before the header, but a text or an archive that holds a PDF is none.
  // It doesn't end as one.
  async sniff(file) {
    const start = String.fromCharCode(...file.head.subarray(0, 1024));
    if (/^(?:\xef\xbb\xbf)?\s*%PDF-\d/.test(start)) return PDF;
    if (!/%PDF-\d\.\d[ \t]*[\r\n]/.test(start)) return undefined;
    const length = Math.min(file.size, 256);
    const end = String.fromCharCode(...(await file.read(file.size - length, length)));
    return /startxref\s+\d+\s+%%EOF[\s\0]*$/.test(end) ? PDF : undefined;
  },

  async extract(file, options) {
    const { extractPdf } = await import('./extract.ts');
    return extractPdf(file, options, read);
  },
});
