/** Tags and text of markup that need not be well-formed. */
import { Tokenizer } from 'htmlparser2';

/** Names are in lower case. */
export interface TokenHandlers {
  open(name: string, attributes: Readonly<Record<string, string>>): void;
  close(name: string): void;
  text(piece: string): void;
  cdata?(text: string): void;
}

const ignore = () => {};

/**
 * The library's parser is quadratic in the depth and we need no tree, so its tokenizer is enough.
 * In XML, no element holds raw text, and entities are left as they are written.
 */
export function createTokenizer(handlers: TokenHandlers, syntax: 'html' | 'xml') {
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
    { decodeEntities: syntax === 'html', xmlMode: syntax === 'xml' },
    {
      ontext: (start, end) => handlers.text(slice(start, end)),
      ontextentity: (point) => handlers.text(String.fromCodePoint(point)),
      oncdata: (start, end, closing) => handlers.cdata?.(slice(start, end - closing)),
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
      onopentagend: () => handlers.open(tag, attributes),
      onselfclosingtag() {
        handlers.open(tag, attributes);
        handlers.close(tag);
      },
      onclosetag: (start, end) => handlers.close(slice(start, end).toLowerCase()),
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
