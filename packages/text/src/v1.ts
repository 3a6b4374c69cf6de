import { partialOf } from '@iscc-kit/codec/check';
import { encodeComponent } from '@iscc-kit/codec/v1';
import { TextDigest } from './digest.ts';

/** The Content-ID-Text of a text that comes in pieces, which may be cut anywhere. */
export class ContentIdTextHasher {
  // The reference puts a space between each two characters of a window.
  readonly #text = new TextDigest({ separator: ' ', clean: false });

  /** Takes a string or UTF-8. */
  update(text: string | Uint8Array): this {
    this.#text.update(text);
    return this;
  }

  /** Ends the input. It can be called again. `characters` is the normalised text's length. */
  code(options?: { partial?: boolean }): { code: string; characters: number } {
    const partial = partialOf(options);
    const { digest, characters } = this.#text.end();
    const code = encodeComponent({ mainType: 'CONTENT', subType: 'TEXT', partial }, digest);
    return { code, characters };
  }
}

/** `content_id_text`, of a string or UTF-8. */
export function contentIdText(text: string | Uint8Array, options?: { partial?: boolean }): string {
  return new ContentIdTextHasher().update(text).code(options).code;
}
