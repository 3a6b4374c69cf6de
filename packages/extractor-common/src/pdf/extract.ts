import { IsccError } from '@iscc-kit/codec';
import {
  createWarning,
  type Extraction,
  type ExtractOptions,
  type InputFile,
} from '@iscc-kit/registry';
import { hasHeader, isCutOff } from './ending.ts';
import { metadataOf } from './metadata.ts';
import { judgeOutsideContent } from './outside-content.ts';
import type { PdfEngine, PdfPage, PdfReading } from './reading.ts';
import { NAME_ITS_TYPE } from '../remedies.ts';
import { judgeScan } from './scan.ts';

const damaged = (finding: string, details?: ConstructorParameters<typeof IsccError>[2]) =>
  new IsccError('FILE_DAMAGED', `The PDF is damaged: ${finding}.`, details);

async function read(bytes: Uint8Array, options: ExtractOptions, engine: PdfEngine) {
  // Engines rebuild what they can of a cut-off file, and don't say what is missing.
  if (hasHeader(bytes) && isCutOff(bytes)) throw damaged('it is cut off');
  try {
    return await engine(bytes, options);
  } catch (error) {
    if (!(error instanceof IsccError) || error.code !== 'FILE_DAMAGED') throw error;
    const { reason, cause } = error;
    if (hasHeader(bytes)) throw damaged(reason, { cause });
    throw damaged('it has no PDF header', { ...NAME_ITS_TYPE, cause });
  }
}

const MOST_NAMED = 3;

/** A file that has lost most of its pages is an error, and any smaller loss a doubt. */
function judgeLosses(pages: readonly PdfPage[]): string[] {
  const flawed = pages.flatMap(({ text, loss }, index) => {
    if (loss === undefined) return [];
    const isLost = text.trim() === '';
    const what = `${isLost ? '' : 'a part of '}page ${index + 1} can't be read (${loss})`;
    return { isLost, what };
  });
  const list = (some: typeof flawed) => {
    const more = some.length - MOST_NAMED;
    const named = some.slice(0, MOST_NAMED).map(({ what }) => what);
    return named.join('; ') + (more > 0 ? `, and so on for ${more} more` : '');
  };
  if (pages.length === 0) throw damaged('it has no pages');
  const lost = flawed.filter(({ isLost }) => isLost);
  if (lost.length > pages.length / 2) throw damaged(list(lost));
  return flawed.length > 0 ? [`Text may be missing: ${list(flawed)}.`] : [];
}

/** A few symbols, or a quoted word or two, hardly move the code. */
const HARMLESS_SHARE = 0.02;

/** Fonts use these for what has no character. One alone is a bullet or a ligature. */
const PRIVATE_WORDS = /[\p{Co}\ufffd]{2,}/gu;
const RIGHT_TO_LEFT =
  /[\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}\p{sc=Adlam}]+/gu;

function judgeCharacters(text: string, { unmapped = 0 }: PdfReading): string[] {
  const countOf = (pattern: RegExp) => text.length - text.replace(pattern, '').length;
  const harmless = HARMLESS_SHARE * text.length;
  const unknown = unmapped + countOf(PRIVATE_WORDS);
  const doubts = [];
  if (unknown > harmless) {
    doubts.push(
      `The PDF's fonts don't say which characters ${unknown} of its glyphs stand for, so its text may be garbled.`,
    );
  }
  // A PDF stores glyphs as they are drawn, and engines restore the reading order only in part.
  if (countOf(RIGHT_TO_LEFT) > harmless) {
    doubts.push(
      'The PDF has right-to-left text, which may be read out of order. Its Content-Code may be far from that of the same text in another format.',
    );
  }
  return doubts;
}

export async function extract(
  file: InputFile,
  options: ExtractOptions,
  engine: PdfEngine,
): Promise<Extraction> {
  const bytes = await file.bytes();
  const reading = await read(bytes, options, engine);
  const { metadata, warnings } = metadataOf(reading);
  const outside = judgeOutsideContent(reading);
  if (outside) warnings.unshift(outside);
  const parts = reading.parts && { parts: reading.parts };
  // Its page is only a placeholder, and so no cover either.
  if (outside?.code === 'NO_CONTENT') return { mode: 'text', metadata, warnings, ...parts };

  const text = reading.pages.map((page) => page.text).join('');
  const doubts = [
    ...[...judgeLosses(reading.pages), ...judgeCharacters(text, reading)].map((reason) => ({
      reason,
    })),
    ...(reading.doubts ?? []),
  ].map(({ reason, ...details }) => createWarning('CONTENT_UNCERTAIN', reason, details));
  return {
    content: { mode: 'text', text: text.trim() === '' ? '' : text },
    metadata,
    warnings: [...judgeScan(reading.pages, bytes), ...doubts, ...warnings],
    ...(reading.extras && { extras: reading.extras }),
    ...parts,
    ...(reading.cover && { cover: reading.cover }),
    ...(reading.followsSdk && { followsSdk: true }),
  };
}
