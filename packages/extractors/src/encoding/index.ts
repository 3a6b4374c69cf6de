import { decodePieces } from './decoder.ts';
import { requireEncoding } from './names.ts';
import { withByteOrder } from './signs.ts';

/**
 * Decodes by a label of the Encoding Standard or a name such as `cp1252`. An unknown name is
 * `INVALID_ARGUMENT`, and bytes that the encoding doesn't have are `INVALID_ENCODING`.
 */
export async function decodeBytes(bytes: Uint8Array, encodingName: string): Promise<string> {
  const encoding = withByteOrder(await requireEncoding(encodingName), bytes);
  let text = '';
  for await (const piece of decodePieces([bytes], encoding)) text += piece;
  return text;
}
