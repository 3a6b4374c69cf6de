import { concat } from './bytes.ts';

/** At least `length` bytes of a stream's start, if it has so many, and the whole stream still to read. */
export async function peek(pieces: AsyncIterable<Uint8Array>, length: number) {
  const iterator = pieces[Symbol.asyncIterator]();
  let head: Uint8Array = new Uint8Array();
  while (head.length < length) {
    const next = await iterator.next();
    if (next.done) break;
    head = concat([head, next.value]);
  }
  async function* all(): AsyncGenerator<Uint8Array, void, void> {
    try {
      if (head.length > 0) yield head;
      yield* { [Symbol.asyncIterator]: () => iterator };
    } finally {
      await iterator.return?.();
    }
  }
  return { head, pieces: all() };
}
