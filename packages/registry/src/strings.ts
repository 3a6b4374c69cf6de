import { IsccError } from '@iscc-kit/codec';
import type { TextContent } from './content.ts';

/** A text's pieces as strings, none of which ends in the middle of a character. */
export async function* stringsOf({ text }: TextContent): AsyncGenerator<string, void, void> {
  if (typeof text === 'string') return yield text;
  const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  const decode = (bytes?: Uint8Array) => {
    try {
      return decoder.decode(bytes, { stream: bytes !== undefined });
    } catch (cause) {
      throw new IsccError('INVALID_ENCODING', 'The text is not valid UTF-8.', { cause });
    }
  };
  let halfPair = '';
  for await (const piece of text) {
    const joined = halfPair + (typeof piece === 'string' ? piece : decode(piece));
    halfPair = /[\ud800-\udbff]/.test(joined.slice(-1)) ? joined.slice(-1) : '';
    yield joined.slice(0, joined.length - halfPair.length);
  }
  yield halfPair + decode();
}
