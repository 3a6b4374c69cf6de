/** Each row of JSON Lines is a part: a text that is named by its line's number. */
import { IsccError } from '@iscc-kit/codec';
import { decodePieces } from '@iscc-kit/extractor-common/internal/encoding/decoder';
import { isWide } from '@iscc-kit/extractor-common/internal/encoding/names';
import {
  blocksOfLines,
  isBlank,
  linesIn,
  textOfRow,
} from '@iscc-kit/extractor-common/internal/rows';
import type { ExtractOptions, InputFile, Part } from '@iscc-kit/registry';

const encoder = new TextEncoder();

async function* asUtf8(file: InputFile, encoding: string) {
  for await (const text of decodePieces(file.stream(), encoding)) yield encoder.encode(text);
}

async function bytesOf(line: Uint8Array, field: string): Promise<Uint8Array> {
  const text = textOfRow(line, field);
  if (text !== undefined) return encoder.encode(text);
  throw new IsccError('UNSUPPORTED', `The row has no text in the field ${JSON.stringify(field)}.`, {
    remedy: 'Name the field',
    option: 'textField',
  });
}

export async function* rowsOf(
  file: InputFile,
  encoding: string,
  { textField = 'text', limits }: ExtractOptions,
): AsyncGenerator<Part> {
  // A stray byte in one row makes the whole file look like a legacy encoding, and must not garble the others.
  const pieces = isWide(encoding) ? asUtf8(file, encoding) : file.stream();
  const mediaType = 'text/plain; charset=utf-8';
  let number = 0;
  for await (const block of blocksOfLines(pieces, limits)) {
    for (const line of linesIn(block)) {
      const name = String(++number);
      if (!isBlank(line)) yield { name, mediaType, bytes: () => bytesOf(line, textField) };
    }
  }
}
