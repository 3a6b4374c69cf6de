import { bytesAsExtras, readablePictures } from '@iscc-kit/extractor-common/extras';
import type { Extra } from '@iscc-kit/registry';
import type { Syntax } from '@iscc-kit/extractor-common/internal/encoding/signs';
import { picturesIn } from '@iscc-kit/extractor-common/internal/markup/pictures';
import { picturesAsParts } from '@iscc-kit/extractor-common/internal/picture-parts';

type Pieces = AsyncIterable<string> | Iterable<string>;

/** In UTF-8, with LF as the line end. */
async function* inOneSpelling(pieces: Pieces) {
  const encoder = new TextEncoder();
  let isAfterReturn = false;
  for await (const piece of pieces) {
    if (piece === '') continue;
    const rest = isAfterReturn ? piece.replace(/^\n/, '') : piece;
    isAfterReturn = piece.endsWith('\r');
    yield encoder.encode(rest.replace(/\r\n?/g, '\n'));
  }
}

/**
 * Markup is proved equal by the characters of its `source`, apart from their encoding and line ends.
 * Its pictures are those of `tags`, which is the source again or what that renders to.
 */
export async function* markupExtras(
  source: Pieces,
  syntax: Syntax,
  tags: Pieces,
): AsyncGenerator<Extra> {
  yield* readablePictures(picturesIn(tags, syntax));
  yield* bytesAsExtras('markup', inOneSpelling(source));
}

export const markupParts = (tags: Pieces, syntax: Syntax) =>
  picturesAsParts(picturesIn(tags, syntax));
