import { createPdfExtractor } from '@iscc-kit/extractor-pdf/portable';
import { readInWorker } from './pdf/thread.ts';

/** The command line's PDF reader, in a Web Worker. */
export const browserPdf = createPdfExtractor('browser-pdf', readInWorker);
