/** The pictures and attachments of a PDF. */
import { IsccError } from '@iscc-kit/codec';
import { pictureAsPart } from '@iscc-kit/extractor-common/internal/picture-parts';
import { toPng } from '@iscc-kit/extractor-common/internal/png';
import type { ExtractOptions, Part } from '@iscc-kit/registry';
import { attachmentsOf, attachmentsOn } from './attachments.ts';
import { Document } from './document.ts';
import type { Engine } from './engine.ts';
import { picturesOn } from './extras/page.ts';
import { pictureOf } from './extras/picture.ts';
import { Reader } from './extras/reader.ts';
import { surveyOf, type Survey } from './extras/survey.ts';
import { objectsOf } from './objects-of.ts';
import { takeTurn, type Steps } from './turn.ts';

/** A turn ends with the page that brings this much, so a long document is never held whole. */
const TURN_BYTES = 2 ** 25;
/** Those of an A4 page at 600 dpi. */
const MOST_PIXELS = 36_000_000;

interface Listing {
  readonly survey: Survey;
  readonly pageCount: number;
  /** The pictures so far, since a logo is on every page. */
  readonly seen: Set<string>;
}

const damaged = (name: string, reason: string): Part => ({
  name,
  bytes: () => Promise.reject(new IsccError('FILE_DAMAGED', reason)),
});

function digestOf(bytes: Uint8Array): string {
  let [low, high] = [0x811c9dc5, 0];
  for (const byte of bytes) {
    low = Math.imul(low ^ byte, 0x01000193);
    high = (Math.imul(high, 31) + low) | 0;
  }
  return `${bytes.length} ${low} ${high}`;
}

/** A JPEG or JPEG 2000 as it is stored, and any other picture as a PNG. Undefined if it can't be decoded. */
function fileOf(reader: Reader, page: number, picture: number, survey: Survey) {
  const { api } = reader;
  const last = api.FPDFImageObj_GetImageFilterCount(picture) - 1;
  const filter = reader.text((...to) => api.FPDFImageObj_GetImageFilter(picture, last, ...to));
  // This undoes only the filters before a picture's own, such as ASCII85.
  if (/^(?:DCT|JPX)/.test(filter))
    return reader.bytes((...to) => api.FPDFImageObj_GetImageDataDecoded(picture, ...to));
  const drawn = pictureOf(reader, page, picture, survey, MOST_PIXELS);
  return 'raster' in drawn ? toPng(drawn.raster) : undefined;
}

function* readPages(reader: Reader, first: number, { survey, pageCount, seen }: Listing) {
  const { api } = reader;
  const parts: Part[] = [];
  let next = first;
  for (let size = 0; next < pageCount && size < TURN_BYTES;) {
    const page = api.FPDF_LoadPage(reader.document, next++);
    if (page === 0) {
      parts.push(damaged(`page-${next}`, 'The page is missing.'));
      continue;
    }
    for (const [at, picture] of picturesOn(reader, page).entries()) {
      const stored = reader.bytes((...to) => api.FPDFImageObj_GetImageDataRaw(picture, ...to));
      const digest = digestOf(stored);
      if (seen.has(digest)) continue;
      seen.add(digest);
      const [stem, file] = [`page-${next}-${at + 1}`, fileOf(reader, page, picture, survey)];
      parts.push(file ? pictureAsPart(stem, file) : damaged(stem, "The picture can't be decoded."));
      size += file?.length ?? 0;
      yield;
    }
    parts.push(...attachmentsOn(reader, page));
    api.FPDF_ClosePage(page);
    yield;
  }
  return { parts, next };
}

export async function* partsOf(bytes: Uint8Array, options: ExtractOptions): AsyncGenerator<Part> {
  const { limits } = options;
  const withDocument = <T>(work: (reader: Reader, document: Document) => Steps<T>) =>
    takeTurn(function* (engine: Engine) {
      const document = new Document(engine, bytes);
      const result = yield* work(new Reader(engine, document.handle, limits), document);
      document.close();
      return result;
    }, options);

  const listing = await withDocument(function* (_, document): Steps<Listing> {
    const objects = objectsOf(document, bytes, limits);
    yield;
    return { survey: surveyOf(objects), pageCount: document.pageCount, seen: new Set() };
  });
  for (let first = 0; first < listing.pageCount;) {
    const { parts, next } = await withDocument((reader) => readPages(reader, first, listing));
    yield* parts;
    first = next;
  }
  yield* await withDocument(attachmentsOf);
}
