/** The parts that need no Node, for an extractor with another kind of thread. */
export { type PdfHost, takeOverThread } from './answer.ts';
export { createPdfExtractor } from './extractor.ts';
export type { PdfReader, Reply, Request } from './reading.ts';
