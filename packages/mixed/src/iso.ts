import { decodeUnit, encodeUnit } from '@iscc-kit/codec';
import { bitsOf, checkArray, checkString, invalidArgument } from '@iscc-kit/codec/check';
import { simHash } from '@iscc-kit/kernels';

/** The Mixed-Code of two or more Content-Codes, each at least as long as the result. */
export function mixedCode(
  codes: readonly string[],
  options?: { bits?: number | undefined },
): { iscc: string; parts: string[] } {
  checkArray('codes', codes);
  if (codes.length < 2) throw invalidArgument('codes', 'two or more Content-Codes', codes);
  const bits = bitsOf(options);

  const digests = Array.from(codes, (code, index) => {
    checkString(`codes[${index}]`, code);
    const { mainType, header, body } = decodeUnit(code);
    if (mainType !== 'CONTENT' || body.length * 8 < bits) {
      throw invalidArgument(`codes[${index}]`, `a Content-Code of at least ${bits} bits`, code);
    }
    return Uint8Array.of(...header.subarray(0, 1), ...body.subarray(0, bits / 8 - 1));
  });
  const iscc = encodeUnit({ mainType: 'CONTENT', subType: 'MIXED' }, simHash(digests), bits);
  return { iscc, parts: [...codes] };
}
