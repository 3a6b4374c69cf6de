/** Reads an `iso` unit as records spell it, many times as fast as `parse`, which takes any spelling. */
const PREFIX = 'ISCC:';
const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567';
const VALUES = Int8Array.from({ length: 128 }, (_, code) =>
  ALPHABET.indexOf(String.fromCharCode(code)),
);

/** Negative for what is no digit. */
const digitAt = (text: string, at: number) => VALUES[text.charCodeAt(at)] ?? -1;

/**
 * The header's first byte, which is not checked, and the body in big-endian words. Undefined unless it is
 * of version 0 and has 64 to 256 bits.
 */
export function readCanonicalUnit(text: unknown): { kind: number; words: number[] } | undefined {
  if (typeof text !== 'string' || !text.startsWith(PREFIX)) return undefined;
  let at = PREFIX.length;
  // A negative digit sets all the high bits, here and in `seen`.
  let held = 0;
  let seen = 0;
  for (const end = at + 4; at < end; at++) seen |= held = (held << 5) | digitAt(text, at);
  const kind = held >> 12;
  const count = ((held >> 4) & 0xff) + 1;
  if (count < 2 || count > 8) return undefined;
  if (text.length !== PREFIX.length + Math.ceil((16 + 32 * count) / 5)) return undefined;

  const words = new Array<number>(count); // oxlint-disable-line unicorn/no-new-array
  let bits = 4;
  for (let word = 0; at < text.length; at++) {
    const digit = digitAt(text, at);
    seen |= digit;
    bits += 5;
    if (bits >= 32) {
      bits -= 32;
      words[word++] = (held << (5 - bits)) | (digit >> bits);
    }
    held = (held << 5) | digit;
  }
  return seen >= 0 && (held & ((1 << bits) - 1)) === 0 ? { kind, words } : undefined;
}
