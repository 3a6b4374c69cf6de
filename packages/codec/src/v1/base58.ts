/** Base58-ISCC. Header and body are written apart, so that equal bodies look equal. */
import { checkBytes, checkString, invalidArgument } from '../check.ts';
import { checkAlphabet, invalidCode, quote, withContext, type Span } from '../fault.ts';

const SYMBOLS = 'C23456789rB1ZEFGTtYiAaVvMmHUPWXKDNbcdefghLjkSnopRqsJuQwxyz';

export function checkSymbols(span: Span): void {
  checkAlphabet(span, /[^1-9A-HJ-NP-Za-km-z-]/, 'Base58-ISCC, which has no 0, O, I or l');
}

function toDigits(bytes: Uint8Array, count: number): string {
  let value = bytes.reduce((sum, byte) => (sum << 8n) | BigInt(byte), 0n);
  let digits = '';
  for (; digits.length < count; value /= 58n) digits = SYMBOLS.charAt(Number(value % 58n)) + digits;
  return digits;
}

function toBytes(digits: string, count: number): number[] {
  const value = [...digits].reduce((sum, digit) => sum * 58n + BigInt(SYMBOLS.indexOf(digit)), 0n);
  if (value >> BigInt(8 * count)) throw invalidCode(`${digits} is too large for ${count * 8} bits`);
  return Array.from({ length: count }, (_, at) =>
    Number((value >> BigInt(8 * (count - 1 - at))) & 0xffn),
  );
}

/** For 13 characters of the alphabet. */
export const readDigest = (text: string) =>
  Uint8Array.of(...toBytes(text.slice(0, 2), 1), ...toBytes(text.slice(2), 8));

/** The 13 characters of a component's 9 bytes. */
export function encode(digest: Uint8Array): string {
  checkBytes('digest', digest);
  if (digest.length !== 9) throw invalidArgument('digest', '9 bytes', digest);
  return toDigits(digest.subarray(0, 1), 2) + toDigits(digest.subarray(1), 11);
}

/** The 9 bytes of a component's 13 characters. */
export function decode(code: string): Uint8Array {
  checkString('code', code);
  return withContext(
    () => `${quote(code)} is not a v1 component`,
    () => {
      checkSymbols({ text: code, start: 0 });
      if (!/^[^-]{13}$/.test(code))
        throw invalidCode('a component is 13 characters, with no hyphen');
      return readDigest(code);
    },
  );
}
