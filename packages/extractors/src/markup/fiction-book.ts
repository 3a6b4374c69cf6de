/** FictionBook (FB2). Many books have HTML's entities or a bare `&`, so it is not read as strict XML. */
import { IsccError } from '@iscc-kit/codec';
import type { ExtractOptions } from '@iscc-kit/registry';
import { decodeHTMLStrict } from 'entities/decode';
import type { Page } from '@iscc-kit/extractor-common/internal/markup/page';
import { createTokenizer } from '@iscc-kit/extractor-common/internal/markup/tokens';

const INLINE = new Set('a code emphasis strikethrough strong style sub sup'.split(' '));
/** The root's children. None is ever inside another, so each also ends the one before it. */
const PARTS = new Set(['stylesheet', 'description', 'body', 'binary']);
const NAME_PARTS = new Set(['first-name', 'middle-name', 'last-name']);
/** The fields of `title-info`, with the `meta` of HTML that each stands for. */
const FIELDS = new Map([
  ['book-title', 'dc.title'],
  ['annotation', 'dc.description'],
  ['author', 'dc.creator'],
]);

/** The text of every `body`, the notes included. `description` is metadata, and `binary` is pictures. */
export async function* fictionBookText(
  pieces: AsyncIterable<string>,
  page: Page,
  { signal }: ExtractOptions,
): AsyncGenerator<string, void> {
  let part = '';
  let isWhole = false;
  let isInTitleInfo = false;
  let field: { tag: string; content: string } | undefined;
  let lastOpened = '';
  // An entity can be cut between two pieces, so text waits for the next tag.
  let run = '';

  function add(text: string): void {
    if (part === 'body') page.text(text);
    else if (field && (field.tag !== 'author' || NAME_PARTS.has(lastOpened))) field.content += text;
  }

  function endRun(next = ''): void {
    add(decodeHTMLStrict(run) + next);
    run = '';
  }

  function onTag(name: string): string {
    const local = name.slice(name.indexOf(':') + 1);
    endRun(INLINE.has(local) ? '' : '\n');
    return local;
  }

  const tokenizer = createTokenizer(
    {
      open(name) {
        lastOpened = onTag(name);
        if (PARTS.has(lastOpened)) part = lastOpened;
        if (lastOpened === 'title-info') isInTitleInfo = true;
        if (isInTitleInfo && FIELDS.has(lastOpened)) field ??= { tag: lastOpened, content: '' };
      },
      close(name) {
        const local = onTag(name);
        if (local === 'body' || local === 'fictionbook') isWhole = true;
        if (local === part || local === 'fictionbook') part = '';
        if (local === 'title-info') isInTitleInfo = false;
        if (local !== field?.tag) return;
        page.open('meta', { name: FIELDS.get(local) ?? '', content: field.content });
        field = undefined;
      },
      text(piece) {
        if (part === 'body' || field) run += piece;
      },
      cdata: endRun,
    },
    'xml',
  );

  for await (const piece of pieces) {
    signal.throwIfAborted();
    tokenizer.write(piece);
    yield page.take();
  }
  tokenizer.end();
  if (part === 'body' || !isWhole) {
    throw new IsccError('FILE_DAMAGED', 'The FictionBook is cut off before the end of its text.');
  }
  yield page.take();
}
