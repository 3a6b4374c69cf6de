/** The pictures that markup embeds: as data URLs, or as an element's base64. */
import { fromLatin1 } from '../bytes.ts';
import type { Syntax } from '../encoding/signs.ts';
import { createTokenizer } from './tokens.ts';

const DATA_URL = /^\s*data:image\/([^,]*),/i;
const CSS_URL = /url\(\s*(?:"([^"]*)"|'([^']*)'|([^"'()\s]*))\s*\)/gi;
/** How PNG, JPEG, GIF and WebP start in base64. */
const PICTURE_START = /^\s*(?:iVBORw0KGg|\/9j\/|R0lGOD|UklGR.{7}RUJQ)/;
/** A longer run of text isn't kept. */
const LONGEST_RUN = 2 ** 27;

/** Empty if the text is no base64. */
function fromBase64(text: string): Uint8Array {
  try {
    return fromLatin1(atob(text.replace(/%3D|&#\w+;|[\s=]/gi, '')));
  } catch {
    return new Uint8Array();
  }
}

/** Empty if the address holds no picture. */
function fromUrl(url: string): Uint8Array {
  const [start, type = ''] = DATA_URL.exec(url) ?? [];
  const data = start ? url.slice(start.length) : '';
  return /;base64$/i.test(type) ? fromBase64(data) : new TextEncoder().encode(data);
}

export async function* picturesIn(
  pieces: AsyncIterable<string> | Iterable<string>,
  syntax: Syntax,
): AsyncGenerator<Uint8Array> {
  const found: Uint8Array[] = [];
  let run: string | undefined = '';
  /** FB2 and OpenDocument say so before a picture's base64, whatever its format. */
  let isInPicture = false;

  function search(text: string): void {
    if (DATA_URL.test(text)) found.push(fromUrl(text));
    else {
      for (const [, double, single, bare] of text.matchAll(CSS_URL))
        found.push(fromUrl(double ?? single ?? bare ?? ''));
    }
  }

  function add(piece: string): void {
    if (run !== undefined) run = run.length < LONGEST_RUN ? run + piece : undefined;
  }

  function endRun(): void {
    if (run && (isInPicture || PICTURE_START.test(run))) found.push(fromBase64(run));
    else if (run) search(run);
    run = '';
  }

  const tokenizer = createTokenizer(
    {
      open(name, attributes) {
        endRun();
        isInPicture ||=
          name === 'draw:image' || (attributes['content-type'] ?? '').startsWith('image/');
        for (const value of Object.values(attributes)) search(value);
      },
      close() {
        endRun();
        isInPicture = false;
      },
      text: add,
      cdata: add,
    },
    syntax,
  );
  for await (const piece of pieces) {
    tokenizer.write(piece);
    yield* found.splice(0).filter(({ length }) => length > 0);
  }
}
