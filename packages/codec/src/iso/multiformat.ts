import { base32hexnopad, base32nopad, base58, base64urlnopad, hex } from '@scure/base';
import type { BytesCoder } from '@scure/base';
import { concatBytes, type Code } from '../code.ts';
import { checkAlphabet, invalidCode, type Span } from '../fault.ts';

const lowerCase = (coder: BytesCoder): BytesCoder => ({
  encode: (bytes) => coder.encode(bytes).toLowerCase(),
  decode: (text) => coder.decode(text.toUpperCase()),
});

const BASES = {
  base16: { letter: 'f', coder: hex, foreign: /[^0-9a-f]/ },
  base32: { letter: 'b', coder: lowerCase(base32nopad), foreign: /[^a-z2-7]/ },
  base32hex: { letter: 'v', coder: lowerCase(base32hexnopad), foreign: /[^0-9a-v]/ },
  base58btc: { letter: 'z', coder: base58, foreign: /[^1-9A-HJ-NP-Za-km-z]/ },
  base64url: { letter: 'u', coder: base64urlnopad, foreign: /[^\w-]/ },
};

export type Multibase = keyof typeof BASES;
export const MULTIBASES = Object.keys(BASES) as Multibase[];

const BY_LETTER = new Map(MULTIBASES.map((base) => [BASES[base].letter, base]));

const MULTICODEC = Uint8Array.of(0xcc, 0x01);

export function writeMultiformat(code: Code, base: Multibase): string {
  const { letter, coder } = BASES[base];
  return letter + coder.encode(concatBytes([MULTICODEC, code.header, code.body]));
}

/** Header and body, if the text starts with a multibase letter. No canonical code does. */
export function readMultiformat({ text, start }: Span): Uint8Array | undefined {
  const base = BY_LETTER.get(text.charAt(0));
  if (!base) return undefined;
  const digits = { text: text.slice(1), start: start + 1 };
  checkAlphabet(digits, BASES[base].foreign, `${base}, which its first letter announces`);
  const bytes = decodeDigits(BASES[base].coder, digits.text, base);
  if (MULTICODEC.some((byte, index) => bytes[index] !== byte)) {
    throw invalidCode(`read as ${base}, it doesn't start with the ISCC multicodec, cc 01`);
  }
  return bytes.subarray(MULTICODEC.length);
}

export const strayBits = (digits: string, base: string) =>
  invalidCode(
    `its ${digits.length} ${base} characters end in bits that belong to no byte, ` +
      'so one is missing, extra or wrong at the end',
  );

/** For digits that are known to be in the alphabet. */
export function decodeDigits(coder: BytesCoder, digits: string, base: string): Uint8Array {
  try {
    return coder.decode(digits);
  } catch {
    throw strayBits(digits, base);
  }
}
