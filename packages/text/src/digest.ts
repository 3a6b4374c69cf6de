import { hasherEnded } from '@iscc-kit/codec/check';
import { WindowHasher } from '@iscc-kit/kernels/internal/text';
import { checkText, Collapser, type TextPiece } from '@iscc-kit/normalize/stream';

/** What both editions do: collapse the text, then take the MinHash of its windows. */
export class TextDigest {
  readonly #collapser: Collapser<WindowHasher>;
  #windows: WindowHasher | undefined;
  #failure: { error: unknown } | undefined;

  constructor({ separator, clean }: { separator: '' | ' '; clean: boolean }) {
    this.#collapser = new Collapser(new WindowHasher(separator), { clean });
  }

  update(text: TextPiece): void {
    checkText(text);
    if (this.#windows) throw hasherEnded();
    this.#unlessFailed(() => this.#collapser.update(text));
  }

  end(): { digest: Uint8Array; characters: number } {
    this.#windows ??= this.#unlessFailed(() => this.#collapser.end());
    return { digest: this.#windows.digest(), characters: this.#windows.characters };
  }

  /** After invalid UTF-8 a part of the text is missing, so no code may come of the rest. */
  #unlessFailed<Result>(step: () => Result): Result {
    if (this.#failure) throw this.#failure.error;
    try {
      return step();
    } catch (error) {
      this.#failure = { error };
      throw error;
    }
  }
}
