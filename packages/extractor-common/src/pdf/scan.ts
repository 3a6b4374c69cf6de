/** A scan whose only text is a stamp or its page numbers. Its Text-Code is that of every other such scan. */
import { createWarning, type Warning } from '@iscc-kit/registry';
import { indexOfText, latin1 } from '../bytes.ts';
import type { PdfPage } from './reading.ts';

/** In letters: what all pages may repeat, as a library's notice does, and what the pages may have beside it. */
const LONGEST_STAMP = 400;
const MOST_OWN_LETTERS = 100;
/** Half of the pages at 50 dots an inch. */
const PIXELS_A_PAGE = 120_000;

const STAMP_ONLY = createWarning(
  'FEATURELESS_TEXT',
  'The PDF is a scan with no text but a stamp or page numbers, so its Text-Code also matches unrelated scans.',
  { remedy: 'Run OCR on it first' },
);

/** Only the letters count, since a stamp has dates and page numbers. A table of figures has too many digits for one. */
function hasOnlyStamp(pages: readonly PdfPage[]): boolean {
  if (pages.some(({ text }) => text.length > 2 * LONGEST_STAMP)) return false;
  if (pages.some(({ text }) => text.replace(/\D/g, '').length > MOST_OWN_LETTERS)) return false;
  const counts = new Map<string, number>();
  for (const { text } of pages) {
    const lines = text.split(/[\r\n]+/).map((line) => line.replace(/\P{L}/gu, ''));
    for (const line of new Set(lines)) counts.set(line, (counts.get(line) ?? 0) + 1);
  }
  let [repeated, own] = [0, 0];
  for (const [{ length }, count] of counts) {
    if (count > 1 && count >= pages.length / 2) repeated += length;
    else own += length;
  }
  return repeated <= LONGEST_STAMP && own <= MOST_OWN_LETTERS;
}

/** A picture is a stream, and so its dictionary is neither compressed nor encrypted. */
function pixelsIn(bytes: Uint8Array): number {
  let pixels = 0;
  for (let at = indexOfText(bytes, '/Width'); at >= 0; at = indexOfText(bytes, '/Width', at + 1)) {
    const [, width = 0] = /^\/Width\s+(\d+)/.exec(latin1(bytes, at, at + 20)) ?? [];
    const [, height = width] =
      /\/Height\s+(\d+)/.exec(latin1(bytes, Math.max(0, at - 200), at + 200)) ?? [];
    pixels += Number(width) * Number(height);
  }
  return pixels;
}

export function judgeScan(pages: readonly PdfPage[], bytes: Uint8Array): Warning[] {
  const hasText = pages.some(({ text }) => text.trim() !== '');
  const isScan = hasText && hasOnlyStamp(pages) && pixelsIn(bytes) >= PIXELS_A_PAGE * pages.length;
  return isScan ? [STAMP_ONLY] : [];
}
