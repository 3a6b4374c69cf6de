import { IsccError } from '@iscc-kit/codec';

/** Subtitles start in ASCII, so without a byte-order mark, a zero byte gives UTF-16 away. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  return 'utf-8';
}

/** Enough to know the format by. It never throws, as the file may be anything. */
export function decodeStart(head: Uint8Array): string {
  return new TextDecoder(encodingOf(head)).decode(head.subarray(0, 512));
}

function decoderFor(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch (cause) {
    throw new IsccError('INVALID_ARGUMENT', `The encoding "${encoding}" is unknown.`, { cause });
  }
}

/** A wrong guess at a code page would silently give another code, so there is no guessing. */
export function decode(bytes: Uint8Array, encoding = encodingOf(bytes)): string {
  const decoder = decoderFor(encoding);
  const message = `It isn't ${encoding} text. Name its encoding, such as windows-1252.`;
  let text: string;
  try {
    // Unless it streams, Node 20 reads windows-1252 as Latin-1, and loses curly quotes and œ.
    text = decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch (cause) {
    throw new IsccError('INVALID_ENCODING', message, { cause });
  }
  if (text.includes('\0')) throw new IsccError('INVALID_ENCODING', message);
  return text;
}
