import { CONTRACT_VERSION, type Extractor } from '@iscc-kit/registry';

const PDF = 'application/pdf';

const extractor: Extractor = {
  kind: 'extractor',
  name: '@iscc-kit/extractor-pdf',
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
    return extractPdf(file, options);
  },
};

export default extractor;
