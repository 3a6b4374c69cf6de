/** What holds for a PDF whichever engine reads it: detection, the verdict on damage, and metadata. */
import { CONTRACT_VERSION, type Extractor, type InputFile } from '@iscc-kit/registry';
import type { PdfEngine } from './reading.ts';

export type { PdfEngine, PdfPage, PdfReading } from './reading.ts';

const PDF = 'application/pdf';

/** A character for each byte. Every file is asked, and spreading its bytes is slow. */
const textOf = (bytes: Uint8Array) => Reflect.apply(String.fromCharCode, null, bytes) as string;

/**
 * Readers allow anything before the header, but a text or an archive that holds a PDF is none. It
 * doesn't end as one.
 */
async function sniff(file: InputFile): Promise<string | undefined> {
  const start = textOf(file.head.subarray(0, 1024));
  if (/^(?:\xef\xbb\xbf)?\s*%PDF-\d/.test(start)) return PDF;
  if (!/%PDF-\d\.\d[ \t]*[\r\n]/.test(start)) return undefined;
  const length = Math.min(file.size, 256);
  const end = textOf(await file.read(file.size - length, length));
  return /startxref\s+\d+\s+%%EOF[\s\0]*$/.test(end) ? PDF : undefined;
}

export const pdfExtractor = (name: string, revision: number, engine: PdfEngine): Extractor => ({
  kind: 'extractor',
  name,
  revision,
  contract: CONTRACT_VERSION,
  mediaTypes: [PDF],
  extensions: { pdf: PDF },
  sniff,
  extract: async (file, options) => (await import('./extract.ts')).extract(file, options, engine),
});
