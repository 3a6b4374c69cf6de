/** Proves two PDFs equal: their pages by drawing them, and all else by their objects. */
import { pause } from '#deadline';
import { IsccError } from '@iscc-kit/codec';
import { throwIfAborted } from '@iscc-kit/codec/check';
import { limitExceeded, type Extra, type ExtractOptions, type Limits } from '@iscc-kit/registry';
import { Document } from '../document.ts';
import type { Engine } from '../engine.ts';
import { objectsOf } from '../objects-of.ts';
import { surroundingsOf } from '../structure/surroundings.ts';
import { Flaw } from '../structure/flaw.ts';
import type { Objects } from '../structure/objects.ts';
import { takeTurn, type Steps } from '../turn.ts';
import { graphOf } from './graph.ts';
import { drawnPage, isTooLargeToDraw, picturesOn } from './page.ts';
import { pictureOf } from './picture.ts';
import { Reader } from './reader.ts';
import { surveyOf, type Survey } from './survey.ts';

/** A turn ends with the page that brings this much, so a long document is never held whole. */
const TURN_BYTES = 2 ** 25;

/** What is known of a file before its pages are read. */
interface Outline {
  readonly objects: Objects;
  readonly survey: Survey;
  /** The object number of each page. */
  readonly pages: readonly number[];
  /** False if a drawing wouldn't show all. The content streams and fonts must then be equal. */
  readonly arePagesDrawn: boolean;
  /** What an encrypted file allows. */
  readonly permissions?: number;
}

function* readOutline(engine: Engine, bytes: Uint8Array, limits: Limits): Steps<Outline> {
  const document = new Document(engine, bytes);
  const reader = new Reader(engine, document.handle, limits);
  const objects = objectsOf(document, bytes, limits);
  yield;
  const pages = Array.from({ length: document.pageCount }, (_, index) =>
    document.objectNumberOfPage(index),
  );
  const hasLayers = objects.catalog.has('OCProperties');
  const arePagesDrawn = !hasLayers && !pages.some((_, index) => isTooLargeToDraw(reader, index));
  const permissions = document.isEncrypted
    ? engine.api.FPDF_GetDocUserPermissions(document.handle)
    : undefined;
  document.close();
  return { objects, survey: surveyOf(objects), pages, arePagesDrawn, permissions };
}

function sizeOf(extra: Extra): number {
  if ('bytes' in extra) return extra.bytes.length;
  if ('raster' in extra) return extra.raster.data.length;
  return 'text' in extra ? extra.text.length : 0;
}

function* extrasOfPage(reader: Reader, index: number, outline: Outline): Generator<Extra> {
  const { api, document } = reader;
  const page = api.FPDF_LoadPage(document, index);
  if (page === 0) throw new IsccError('FILE_DAMAGED', `Page ${index + 1} of the PDF is missing.`);
  // The page comes first, as taking a picture moves that on it.
  if (outline.arePagesDrawn) yield* drawnPage(reader, page);
  for (const one of picturesOn(reader, page)) yield pictureOf(reader, page, one, outline.survey);
  api.FPDF_ClosePage(page);
}

/** Reads some pages from `first` on, and says which is next. */
function* readPages(
  engine: Engine,
  bytes: Uint8Array,
  limits: Limits,
  outline: Outline,
  first: number,
): Steps<{ extras: Extra[]; next: number }> {
  const document = new Document(engine, bytes);
  const reader = new Reader(engine, document.handle, limits);
  const extras: Extra[] = [];
  let next = first;
  for (let size = 0; next < outline.pages.length && size < TURN_BYTES; next++) {
    for (const extra of extrasOfPage(reader, next, outline)) {
      extras.push(extra);
      size += sizeOf(extra);
      if (size > limits.expandedBytes) {
        throw limitExceeded('The PDF embeds much data', 'expandedBytes', limits);
      }
      yield;
    }
    yield;
  }
  document.close();
  return { extras, next };
}

function* extrasOfObjects(bytes: Uint8Array, outline: Outline, limits: Limits): Generator<Extra> {
  const { objects, pages, arePagesDrawn, permissions } = outline;
  if (permissions !== undefined) yield { kind: 'text', what: 'protection', text: `${permissions}` };
  for (const data of surroundingsOf(bytes)) yield { kind: 'data', what: 'bytes', bytes: data };
  try {
    // A signature holds only for the very bytes that were signed.
    const isSigned = yield* graphOf(objects, pages, arePagesDrawn, limits);
    if (isSigned) yield { kind: 'data', what: 'signed bytes', bytes };
  } catch (error) {
    if (!(error instanceof Flaw)) throw error;
    yield { kind: 'data', what: 'bytes', bytes };
  }
}

export async function* extrasOf(bytes: Uint8Array, options: ExtractOptions): AsyncGenerator<Extra> {
  const { limits, signal } = options;
  const outline = await takeTurn((engine) => readOutline(engine, bytes, limits), options);
  for (let first = 0; first < outline.pages.length;) {
    const read = (engine: Engine) => readPages(engine, bytes, limits, outline, first);
    const { extras, next } = await takeTurn(read, options);
    yield* extras;
    first = next;
  }
  for (const extra of extrasOfObjects(bytes, outline, limits)) {
    yield extra;
    // Unpacking streams takes the time here, so timers and an abort get their chance after each.
    if (extra.kind === 'data') await pause();
    throwIfAborted(signal);
  }
}
