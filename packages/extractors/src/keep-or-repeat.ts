const KEPT_CHARACTERS = 4_000_000;

/**
 * Reads `pieces` to their end, since metadata and errors can come anywhere. A short text is kept
 * from that pass, and a long one is read `again` as it is hashed.
 */
export async function keepOrRepeat(
  pieces: AsyncIterable<string>,
  again: () => AsyncIterable<string>,
): Promise<string | AsyncIterable<string>> {
  let kept: string | undefined = '';
  for await (const piece of pieces) {
    if (kept !== undefined) kept = kept.length < KEPT_CHARACTERS ? kept + piece : undefined;
  }
  return kept ?? again();
}
