/** RFC 4648 base32 without padding. A catalog reads millions of codes, so this is a single pass. */
const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567';

export function toBase32(bytes: Uint8Array): string {
  const characters: number[] = [];
  let [held, count] = [0, 0];
  for (let at = 0; at < bytes.length; at++) {
    held = (held << 8) | bytes[at]!;
    for (count += 8; count >= 5; count -= 5) {
      characters.push(ALPHABET.charCodeAt((held >> (count - 5)) & 31));
    }
  }
  if (count > 0) characters.push(ALPHABET.charCodeAt((held << (5 - count)) & 31));
  return String.fromCharCode(...characters);
}

const VALUES = Uint8Array.from({ length: 128 }, (_, code) =>
  ALPHABET.indexOf(String.fromCharCode(code).toUpperCase()),
);

/** For digits of the alphabet, in either case. Nothing, if they end in bits that belong to no byte. */
export function fromBase32(digits: string): Uint8Array | undefined {
  const bytes = new Uint8Array((5 * digits.length) >> 3);
  let [held, count, size] = [0, 0, 0];
  for (let at = 0; at < digits.length; at++) {
    held = (held << 5) | VALUES[digits.charCodeAt(at)]!;
    count += 5;
    if (count >= 8) bytes[size++] = held >> (count -= 8);
  }
  return count < 5 && (held & ((1 << count) - 1)) === 0 ? bytes : undefined;
}
