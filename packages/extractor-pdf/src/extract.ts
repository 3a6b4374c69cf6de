import { IsccError } from '@iscc-kit/codec';
import { messageOf } from '@iscc-kit/codec/check';
import { firstFields } from '@iscc-kit/normalize/field';
import { XmpPacket } from '@iscc-kit/normalize/xmp';
import {
  type Extraction,
  type ExtractOptions,
  type InputFile,
  limitExceeded,
  type Warning,
} from '@iscc-kit/registry';
import type { PdfReader, Reading, Reply } from './reading.ts';

const damaged = (reason: string) => new IsccError('FILE_DAMAGED', `The PDF is damaged: ${reason}.`);
const hasEndMarker = (bytes: Uint8Array) =>
  String.fromCharCode(...bytes.subarray(-1024)).includes('%%EOF');

function readingOf(reply: Reply, options: ExtractOptions): Reading {
  if ('reading' in reply) return reply.reading;
  if ('overLimit' in reply) {
    throw limitExceeded('A stream of the PDF unpacks to a size', 'expandedBytes', options.limits);
  }
  throw new IsccError(reply.code, reply.message, { cause: reply.cause });
}

/** pdf.js reads on past most damage. A page lost whole is an error, and any other doubt a warning. */
function judgeDamage({ pages, repaired }: Reading, bytes: Uint8Array): Warning[] {
  if (repaired && !hasEndMarker(bytes)) throw damaged('it is cut off');
  const doubts = repaired ? ["the PDF's index of objects or pages is wrong"] : [];
  for (const [index, { text, loss }] of pages.entries()) {
    if (loss === undefined) continue;
    if (text.trim() === '') throw damaged(`page ${index + 1} can't be read (${loss})`);
    doubts.push(`a part of page ${index + 1} can't be read (${loss})`);
  }
  if (doubts.length === 0) return [];
  const more = doubts.length > 3 ? ` and so on for ${doubts.length - 3} more pages` : '';
  const message = `Text may be missing: ${doubts.slice(0, 3).join('; ')}${more}.`;
  return [{ code: 'CONTENT_UNCERTAIN', message }];
}

const RIGHT_TO_LEFT =
  /[\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}\p{sc=Adlam}]+/gu;
/** A quoted word or two hardly moves the code. */
const HARMLESS_SHARE = 0.02;

/** A PDF stores glyphs as they are drawn, and pdf.js restores the reading order only in part. */
function judgeDirection(text: string): Warning[] {
  const count = text.length - text.replace(RIGHT_TO_LEFT, '').length;
  if (count <= HARMLESS_SHARE * text.length) return [];
  const message =
    'The PDF has right-to-left text, which may be read out of order. Its Content-Code may be far from that of the same text in another format.';
  return [{ code: 'CONTENT_UNCERTAIN', message }];
}

export async function extractPdf(
  file: InputFile,
  options: ExtractOptions,
  read: PdfReader,
): Promise<Extraction> {
  const bytes = await file.bytes();
  const reading = readingOf(await read(bytes, options), options);
  const warnings = judgeDamage(reading, bytes);
  const skip = (part: string, reason: string) =>
    warnings.push({
      code: 'METADATA_SKIPPED',
      message: `The PDF's ${part} was skipped: ${reason.replace(/\.$/, '')}.`,
    });

  if (reading.metadataError !== undefined) skip('metadata', reading.metadataError);
  let xmp: XmpPacket | undefined;
  try {
    if (reading.xmp) xmp = new XmpPacket(reading.xmp);
  } catch (error) {
    skip('XMP metadata', messageOf(error));
  }
  const { info = {} } = reading;
  const metadata = firstFields({
    name: [info.iscc_name, info.Title, xmp?.text('dc:title')],
    description: [info.iscc_description, info.Subject, xmp?.text('dc:description')],
    meta: [info.iscc_meta],
    creator: [info.Author, xmp?.list('dc:creator')],
  });
  const text = reading.pages.map((page) => page.text).join('');
  warnings.push(...judgeDirection(text));
  return { content: { mode: 'text', text: text.trim() === '' ? '' : text }, metadata, warnings };
}
