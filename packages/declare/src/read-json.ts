import { IsccError } from '@iscc-kit/codec';

/** The JSON of an answer's body, or undefined if it is none. It stops reading at `mostBytes`. */
export async function readJson(
  pieces: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  mostBytes: number,
): Promise<unknown> {
  const decoder = new TextDecoder();
  let [text, size] = ['', 0];
  for await (const piece of pieces) {
    size += piece.length;
    if (size > mostBytes)
      throw new IsccError('LIMIT_EXCEEDED', `The answer has over ${mostBytes} bytes.`);
    text += decoder.decode(piece, { stream: true });
  }
  try {
    return JSON.parse(text) as unknown;
  } catch {
    return undefined;
  }
}
