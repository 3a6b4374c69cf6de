import { parse } from '@iscc-kit/codec';
import { checkArray, checkString, invalidArgument, partialOf } from '@iscc-kit/codec/check';
import { encodeComponent } from '@iscc-kit/codec/v1';
import { simHash } from '@iscc-kit/kernels';

/** The Content-Code-Mixed of one or more Content-Codes. */
export function contentIdMixed(codes: readonly string[], options?: { partial?: boolean }): string {
  checkArray('codes', codes);
  if (codes.length === 0) throw invalidArgument('codes', 'one or more Content-Codes', codes);
  const partial = partialOf(options);

  const digests = Array.from(codes, (code, index) => {
    checkString(`codes[${index}]`, code);
    const { mainType, header, body } = parse(code, { edition: 'v1' });
    if (mainType !== 'CONTENT') throw invalidArgument(`codes[${index}]`, 'a Content-Code', code);
    return Uint8Array.of(...header, ...body.subarray(0, 7));
  });
  return encodeComponent({ mainType: 'CONTENT', subType: 'MIXED', partial }, simHash(digests));
}
