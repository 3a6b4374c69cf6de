import { IsccError } from '@iscc-kit/codec';
import type { EmbeddedMetadata, ExtractOptions } from '@iscc-kit/registry';
import { createPage, type Page } from './page.ts';
import { createTokenizer } from './tokens.ts';
import { withinDepth } from './depth.ts';

/** Only an XML parser knows the entities that a page declares for itself. */
const DECLARES_ENTITIES = /^[^<]*(?:<\?[^>]*>[^<]*)*<!DOCTYPE[^>[]*\[\s*</;

/** The page's text, piece by piece. `page` collects the metadata meanwhile. */
export async function* parseHtml(
  pieces: AsyncGenerator<string, void> | Generator<string, void>,
  page: Page,
  options: ExtractOptions,
): AsyncGenerator<string, void> {
  const first = (await pieces.next()).value ?? '';
  async function* all() {
    yield first;
    yield* pieces;
  }

  if (DECLARES_ENTITIES.test(first)) {
    const { parseXml } = await import('./xml.ts');
    const steps = parseXml(
      all(),
      {
        open: ({ local, attributes }) => page.open(local, attributes),
        close: ({ local }) => page.close(local),
        text: page.text,
      },
      options,
    );
    for await (const _ of steps) yield page.take();
    return;
  }

  const isXhtml = !['text/html', 'text/markdown'].includes(options.mediaType);
  const cdata = isXhtml || /^\s*<\?xml/.test(first) ? page.text : undefined;
  const tokenizer = createTokenizer(withinDepth({ ...page, cdata }, options.limits), 'html');
  for await (const piece of all()) {
    options.signal.throwIfAborted();
    tokenizer.write(piece);
    yield page.take();
  }
  tokenizer.end();
  if (page.hiding()) {
    const message = `A <${page.hiding()}> element is never closed, and would hide the rest of the text.`;
    throw new IsccError('FILE_DAMAGED', message);
  }
  yield page.take();
}

/** A page that is at hand whole. */
export async function readPage(
  html: string,
  options: ExtractOptions,
): Promise<{ text: string; metadata: EmbeddedMetadata }> {
  function* whole() {
    yield html;
  }
  const page = createPage();
  let text = '';
  for await (const piece of parseHtml(whole(), page, options)) text += piece;
  return { text, metadata: page.metadata() };
}
