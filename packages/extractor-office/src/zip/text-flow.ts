import type { TextContent } from '@iscc-kit/registry';
import type { Parts } from './archive.ts';

const BATCH = 1 << 16;

export async function wholeText(text: TextContent['text']): Promise<string> {
  const utf8 = new TextDecoder();
  let whole = '';
  for await (const piece of typeof text === 'string' ? [text] : text) {
    whole += typeof piece === 'string' ? piece : utf8.decode(piece, { stream: true });
  }
  return whole;
}

/** Text in which repetition isn't written out, so that a small file can't fill the memory. */
export class Passage {
  items: (string | { passage: Passage; times: number })[] = [];
  length = 0;

  write(text: string): void {
    this.items.push(text);
    this.length += text.length;
  }

  append(passage: Passage, times = 1): void {
    if (passage.length === 0) return;
    const [only] = passage.items;
    const isPlain = times === 1 && passage.items.length === 1 && only !== undefined;
    this.items.push(isPlain ? only : { passage, times });
    this.length += passage.length * times;
  }

  /** Gives the text so far in pieces and forgets it. */
  *drain(): Generator<string> {
    const stack = [{ items: this.items, next: 0, times: 1 }];
    this.items = [];
    let piece = '';
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const item = top.items[top.next++];
      if (typeof item === 'string') piece += item;
      else if (item) stack.push({ items: item.passage.items, next: 0, times: item.times });
      else if (--top.times > 0) top.next = 0;
      else stack.pop();
      if (piece.length < BATCH) continue;
      yield piece;
      piece = '';
    }
    if (piece) yield piece;
  }
}

/** Where a document's text goes as it is read. */
export class TextFlow {
  /** How many characters have been written anywhere. */
  written = 0;
  readonly #archive: Parts;
  readonly #body = new Passage();
  #current = this.#body;
  #lineIsOpen = false;

  constructor(archive: Parts) {
    this.#archive = archive;
  }

  write(text: string): void {
    if (text === '') return;
    this.#current.write(text);
    this.written += text.length;
    this.#lineIsOpen = true;
  }

  /** An empty paragraph gives nothing, and so a million empty rows cost nothing. */
  readonly endLine = (): void => {
    if (this.#lineIsOpen) this.#current.write('\n');
    this.#lineIsOpen = false;
  };

  /** Writes to `passage` until the returned function is called. */
  divert(passage: Passage): () => void {
    const [previous, wasOpen] = [this.#current, this.#lineIsOpen];
    this.#current = passage;
    this.#lineIsOpen = false;
    return () => {
      this.endLine();
      this.#current = previous;
      this.#lineIsOpen = wasOpen;
    };
  }

  /** What is written until the returned function is called stands `times` times in the text. */
  repeat(times: number): () => void {
    const passage = new Passage();
    const resume = this.divert(passage);
    return () => {
      resume();
      this.insert(passage, times);
    };
  }

  /** Writes text that was diverted earlier, on lines of its own. */
  insert(passage: Passage, times = 1): void {
    this.#archive.spend(passage.length * times);
    this.endLine();
    this.#current.append(passage, times);
    this.written += passage.length * times;
  }

  /** Writes a line that the document doesn't hold as such, and so counts it toward the limit. */
  insertLine(text: string): void {
    if (text === '') return;
    this.#archive.spend(text.length);
    this.endLine();
    this.write(text);
    this.endLine();
  }

  /** Gives the body's text as `reading` goes on. */
  async *follow(reading: AsyncIterable<unknown>): AsyncGenerator<string> {
    for await (const _ of reading) {
      for (const piece of this.#body.drain()) {
        this.#archive.options.signal.throwIfAborted();
        yield piece;
      }
    }
  }
}
