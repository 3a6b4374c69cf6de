import { pdfExtractor } from '@iscc-kit/extractor-common/pdf';
import type { Extractor } from '@iscc-kit/registry';
import type { PdfReader } from './reading.ts';
import { readingOf } from './verdict.ts';

/** An extractor that detects PDFs, judges damage and orders metadata, and leaves pdf.js to `read`. */
export const createPdfExtractor = (name: string, read: PdfReader): Extractor =>
  pdfExtractor(name, 3, async (bytes, options) => readingOf(await read(bytes, options), options));
