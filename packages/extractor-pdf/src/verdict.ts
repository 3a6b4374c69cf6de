import { IsccError } from '@iscc-kit/codec';
import type { PdfReading } from '@iscc-kit/extractor-common/pdf';
import { type ExtractOptions, limitExceeded } from '@iscc-kit/registry';
import type { PdfText, Reply } from './reading.ts';

/** In these scripts glyphs are reordered or stacked, and a PDF gives the true text as ActualText, which pdf.js ignores. */
const GARBLED =
  /[\p{sc=Deva}\p{sc=Beng}\p{sc=Guru}\p{sc=Gujr}\p{sc=Orya}\p{sc=Taml}\p{sc=Telu}\p{sc=Knda}\p{sc=Mlym}\p{sc=Sinh}\p{sc=Thai}\p{sc=Laoo}\p{sc=Tibt}\p{sc=Mymr}\p{sc=Khmr}]/gu;
/** A quoted word or two hardly moves the code. */
const HARMLESS_SHARE = 0.02;
const GARBLED_DOUBT = {
  reason: 'The PDF has text in a script of South or Southeast Asia, which pdf.js garbles.',
  remedy: 'Install @iscc-kit/extractor-pdfium, which reads it',
};

/** pdf.js gives a glyph without a character as its number, and a font's first numbers are controls. */
const CONTROL = /[^\P{Cc}\s]/gu;

function kindOf({ info = {} }: PdfText): PdfReading['kind'] {
  if (info.IsCollectionPresent) return 'portfolio';
  if (!info.IsXFAPresent) return undefined;
  // A static XFA form repeats its fields as ordinary ones.
  return info.IsAcroFormPresent ? 'xfaForm' : 'dynamicForm';
}

export function readingOf(reply: Reply, { limits }: ExtractOptions): PdfReading {
  if ('overLimit' in reply) {
    throw limitExceeded('A stream of the PDF unpacks to a size', 'expandedBytes', limits);
  }
  if ('code' in reply) throw new IsccError(reply.code, reply.message, { cause: reply.cause });

  const { reading } = reply;
  const text = reading.pages.map((page) => page.text).join('');
  const countOf = (pattern: RegExp) => text.length - text.replace(pattern, '').length;
  const doubts = [];
  if (reading.repaired)
    doubts.push({ reason: "Text may be missing: the PDF's index of objects or pages is wrong." });
  if (countOf(GARBLED) > HARMLESS_SHARE * text.length) doubts.push(GARBLED_DOUBT);
  return { ...reading, kind: kindOf(reading), unmapped: countOf(CONTROL), doubts };
}
