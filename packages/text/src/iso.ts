import { encodeUnit } from '@iscc-kit/codec';
import { bitsOf, checkBoolean, checkOptions } from '@iscc-kit/codec/check';
import { TextDigest } from './digest.ts';

export interface TextCode {
  iscc: string;
  /** The length of the collapsed text, in code points. */
  characters: number;
}

/** The Text-Code of a text that comes in pieces, which may be cut anywhere. */
export class TextHasher {
  readonly #text: TextDigest;

  /** With `clean`, the code is that of `clean(text)`, as for text extracted from a file. */
  constructor(options: { clean?: boolean } = {}) {
    checkOptions(options, ['clean']);
    const { clean = false } = options;
    checkBoolean('clean', clean);
    this.#text = new TextDigest({ separator: '', clean });
  }

  /** Takes a string or UTF-8. */
  update(text: string | Uint8Array): this {
    this.#text.update(text);
    return this;
  }

  /** Ends the input. It can be called again, for another length. */
  code(options?: { bits?: number | undefined }): TextCode {
    const bits = bitsOf(options);
    const { digest, characters } = this.#text.end();
    return { iscc: encodeUnit({ mainType: 'CONTENT', subType: 'TEXT' }, digest, bits), characters };
  }
}

/** The Text-Code of a string or UTF-8: similar texts get similar codes. A file's code needs `clean`. */
export function textCode(
  text: string | Uint8Array,
  options: { bits?: number | undefined; clean?: boolean } = {},
): TextCode {
  checkOptions(options, ['bits', 'clean']);
  const { bits, clean } = options;
  return new TextHasher({ clean }).update(text).code({ bits });
}
