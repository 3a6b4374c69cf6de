import { IsccError } from '@iscc-kit/codec';
import type { ExtractOptions } from '@iscc-kit/registry';
import { Tokenizer } from 'htmlparser2';
import type { Page } from './page.ts';

const ignore = () => {};

/** The library's parser is quadratic in the depth and we need no tree, so its tokenizer is enough. */
function tokenizerFor(page: Page, isXhtml: boolean) {
  // Tokens come as positions in the whole input, of which `buffer` is the part from `base` on.
  let buffer = '';
  let base = 0;
  let used = 0;
  let tag = '';
  let attributes: Record<string, string> = {};
  let key = '';
  let value = '';
  const slice = (start: number, end: number) => buffer.slice(start - base, (used = end) - base);

  const tokenizer = new Tokenizer(
    { decodeEntities: true },
    {
      ontext: (start, end) => page.text(slice(start, end)),
      ontextentity: (point) => page.text(String.fromCodePoint(point)),
      oncdata(start, end, closing) {
        if (isXhtml) page.text(slice(start, end - closing));
      },
      onopentagname(start, end) {
        tag = slice(start, end).toLowerCase();
        attributes = {};
      },
      onattribname(start, end) {
        key = slice(start, end).toLowerCase();
        value = '';
      },
      onattribdata: (start, end) => void (value += slice(start, end)),
      onattribentity: (point) => void (value += String.fromCodePoint(point)),
      onattribend: () => void (attributes[key] ??= value),
      onopentagend: () => page.open(tag, attributes),
      onselfclosingtag() {
        page.open(tag, attributes);
        page.close(tag);
      },
      onclosetag: (start, end) => page.close(slice(start, end).toLowerCase()),
      oncomment: (_, end) => void (used = end),
      ondeclaration: ignore,
      onprocessinginstruction: ignore,
      onend: ignore,
    },
  );

  function write(piece: string): void {
    buffer = buffer.slice(used - base) + piece;
    base = used;
    tokenizer.write(piece);
  }
  return { write, end: () => tokenizer.end() };
}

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
  const tokenizer = tokenizerFor(page, isXhtml || /^\s*<\?xml/.test(first));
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
