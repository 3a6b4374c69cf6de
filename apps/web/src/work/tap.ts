import type { EmbeddedMetadata, Extractor } from '@iscc-kit/registry';

/** Keeps the metadata and the start of the text that pass from an extractor to the units. */
export class Tap {
  embedded?: EmbeddedMetadata;
  mediaType?: string;
  text = '';
  isCut = false;
  readonly #keptLength: number;

  /** In UTF-16 code units. */
  constructor(keptLength: number) {
    this.#keptLength = keptLength;
  }

  around(extractor: Extractor): Extractor {
    return {
      ...extractor,
      extract: async (file, options) => {
        this.mediaType = options.mediaType;
        const extraction = await extractor.extract(file, options);
        const { content, metadata } = extraction;
        this.embedded = metadata;
        if (content?.mode !== 'text') return extraction;
        const pieces = typeof content.text === 'string' ? [content.text] : content.text;
        return { ...extraction, content: { ...content, text: this.#pass(pieces) } };
      },
    };
  }

  async *#pass(pieces: Iterable<string> | AsyncIterable<string | Uint8Array>) {
    const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
    for await (const piece of pieces) {
      if (!this.isCut) {
        const text = typeof piece === 'string' ? piece : decoder.decode(piece, { stream: true });
        const room = this.#keptLength - this.text.length;
        this.isCut = text.length > room;
        this.text += this.isCut ? text.slice(0, room).replace(/[\ud800-\udbff]$/, '') : text;
      }
      yield piece;
    }
  }
}
