import type { PdfEngine, PdfPage, PdfReading } from '@iscc-kit/extractor-common/pdf';
import { limitExceeded, type Limits } from '@iscc-kit/registry';
import { Document } from './document.ts';
import type { Engine } from './engine.ts';
import { objectsOf } from './objects-of.ts';
import { isPortfolio, xmpOf } from './structure/catalog.ts';
import { PageAudit } from './structure/page-audit.ts';
import type { Objects } from './structure/objects.ts';
import { countPages } from './structure/page-tree.ts';
import { takeTurn, type Steps } from './turn.ts';

const INFO_KEYS = [
  ...'Title Subject Author Keywords'.split(' '),
  ...'name description meta license acquire credit rights'.split(' ').map((key) => `iscc_${key}`),
];

function* readPages(document: Document, objects: Objects, limits: Limits) {
  const audit = new PageAudit(objects);
  const pages: PdfPage[] = [];
  let unmapped = 0;
  let size = 0;
  const stated = document.pageCount;
  const held = countPages(objects) ?? stated;
  for (let index = 0; index < Math.min(stated, held); index++) {
    // First, so that a stream over the limit is refused before PDFium unpacks it.
    const flaw = audit.flawOf(document.objectNumberOfPage(index));
    const page = document.pageText(index);
    pages.push({ text: `${page?.text ?? ''}\n`, loss: page ? flaw : 'it is missing' });
    unmapped += page?.unmapped ?? 0;
    // Any number of pages can show one stream.
    size += page?.text.length ?? 0;
    if (size > limits.expandedBytes) {
      throw limitExceeded(
        `The PDF's text has at least ${size} characters`,
        'expandedBytes',
        limits,
      );
    }
    yield;
  }
  const unread = `Text may be missing: the PDF holds ${held} pages but counts ${stated}, and only those are read.`;
  return { pages, unmapped, doubts: held > stated ? [{ reason: unread }] : [] };
}

function* readDocument(engine: Engine, bytes: Uint8Array, limits: Limits): Steps<PdfReading> {
  const document = new Document(engine, bytes);
  const objects = objectsOf(document, bytes, limits);
  const info = Object.fromEntries(INFO_KEYS.map((key) => [key, document.info(key)]));
  const kind = isPortfolio(objects) ? 'portfolio' : document.formKind;
  const content = yield* readPages(document, objects, limits);
  document.close();
  return { ...content, kind, info, ...xmpOf(objects, limits) };
}

export const read: PdfEngine = async (bytes, options) => {
  const deadline = performance.now() + 1000 * options.limits.seconds;
  return {
    ...(await takeTurn((engine) => readDocument(engine, bytes, options.limits), options)),
    followsSdk: true,
    async *extras() {
      yield* (await import('./extras/index.ts')).extrasOf(bytes, options);
    },
    async *parts() {
      yield* (await import('./parts.ts')).partsOf(bytes, options);
    },
    async cover({ side }) {
      const { drawFirstPage } = await import('./cover.ts');
      const fitting = Math.min(side, Math.floor(Math.sqrt(options.limits.pixels)));
      const draw = (engine: Engine) => drawFirstPage(engine, bytes, fitting);
      return { raster: await takeTurn(draw, options, deadline) };
    },
  };
};
