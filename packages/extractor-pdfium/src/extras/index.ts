/** All that a PDF shows or holds beside its text. */
import { IsccError } from '@iscc-kit/codec';
import { limitExceeded, type Extra, type ExtractOptions, type Limits } from '@iscc-kit/registry';
import { Document } from '../document.ts';
import type { Engine } from '../engine.ts';
import { objectsOf } from '../objects-of.ts';
import { takeTurn, type Steps } from '../turn.ts';
import { annotationsOf } from './annotations.ts';
import { attachedTo } from './attached.ts';
import { contentsOf } from './contents.ts';
import { figuresOf } from './figures.ts';
import { Reader } from './reader.ts';
import { surveyOf, type Survey } from './survey.ts';

/** A turn ends with the page that brings this much, so a long scan is never held whole. */
const TURN_BYTES = 2 ** 25;

interface Progress {
  survey?: Survey;
  /** The next to read. */
  page: number;
  isDone: boolean;
}

function sizeOf(extra: Extra): number {
  if ('bytes' in extra) return extra.bytes.length;
  if ('raster' in extra) return extra.raster.data.length;
  return 'text' in extra ? extra.text.length : 0;
}

function* extrasOfPage(reader: Reader, index: number, survey: Survey): Generator<Extra> {
  const { api, document } = reader;
  const page = api.FPDF_LoadPage(document, index);
  if (page === 0) throw new IsccError('FILE_DAMAGED', `Page ${index + 1} of the PDF is missing.`);
  yield* figuresOf(reader, page);
  yield* contentsOf(reader, page, index, survey);
  yield* annotationsOf(reader, page, index);
  api.FPDF_ClosePage(page);
}

function* readOn(
  engine: Engine,
  bytes: Uint8Array,
  limits: Limits,
  progress: Progress,
): Steps<Extra[]> {
  const document = new Document(engine, bytes);
  const survey = (progress.survey ??= surveyOf(objectsOf(document, bytes, limits)));
  const reader = new Reader(engine, document.handle, limits);
  const extras: Extra[] = [];
  let size = 0;
  while (!progress.isDone && size < TURN_BYTES) {
    const index = progress.page++;
    progress.isDone = index >= document.pageCount;
    for (const extra of progress.isDone
      ? attachedTo(reader)
      : extrasOfPage(reader, index, survey)) {
      extras.push(extra);
      size += sizeOf(extra);
      if (size > limits.expandedBytes) {
        throw limitExceeded('What the PDF embeds has a size', 'expandedBytes', limits);
      }
      yield;
    }
    yield;
  }
  reader.close();
  document.close();
  return extras;
}

export async function* extrasOf(bytes: Uint8Array, options: ExtractOptions): AsyncGenerator<Extra> {
  const progress: Progress = { page: 0, isDone: false };
  while (!progress.isDone) {
    yield* await takeTurn((engine) => readOn(engine, bytes, options.limits, progress), options);
  }
}
