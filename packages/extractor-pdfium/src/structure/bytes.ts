const decoder = new TextDecoder('latin1');

/** One character for each byte. */
export const latin1 = (bytes: Uint8Array) => decoder.decode(bytes);

export function concat(pieces: readonly Uint8Array[]): Uint8Array {
  if (pieces.length === 1) return pieces[0]!;
  const whole = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

const isAt = (bytes: Uint8Array, word: string, at: number) =>
  [...word].every((letter, index) => bytes[at + index] === letter.charCodeAt(0));

export function indexOfWord(bytes: Uint8Array, word: string, from = 0): number {
  const first = word.charCodeAt(0);
  let at = bytes.indexOf(first, from);
  while (at >= 0 && !isAt(bytes, word, at)) at = bytes.indexOf(first, at + 1);
  return at;
}

const isBlank = (byte: number) => byte <= 0x20;

/** What stands before a PDF's header and behind its last end mark, unless that is blank. */
export function surroundingsOf(bytes: Uint8Array): Uint8Array[] {
  const end = bytes.findLastIndex((byte, at) => byte === 0x25 && isAt(bytes, '%%EOF', at));
  const before = bytes.subarray(0, Math.max(0, indexOfWord(bytes, '%PDF')));
  const behind = bytes.subarray(end + '%%EOF'.length);
  return [before, behind].map((data) => (data.every(isBlank) ? new Uint8Array() : data));
}
