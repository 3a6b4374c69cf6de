import { checkString, invalidArgument } from '@iscc-kit/codec/check';
import { encode } from '@iscc-kit/codec/draft';
import { simHash } from '@iscc-kit/kernels';
import { normalizeCreators, normalizeText, trimInput } from '@iscc-kit/normalize/draft';
import { sha256 } from '@noble/hashes/sha2.js';
import { textWindows } from './windows.ts';

export { normalizeCreators, normalizeText };

const HEADER = 0x00;

/** The first draft's Meta-ID. `creators` is a list of names with `;` between them. */
export function generateMetaId(title: string, creators = '', extra = '', version = 1): string {
  checkString('title', title);
  checkString('creators', creators);
  checkString('extra', extra);
  if (version !== 1) throw invalidArgument('version', '1, the only one defined', version);

  const text =
    normalizeText(trimInput(title)) +
    normalizeCreators(trimInput(creators)) +
    normalizeText(trimInput(extra));
  const digest = simHash(textWindows(text, 4).map((window) => sha256(window)));
  return encode(Uint8Array.of(HEADER, ...digest.subarray(0, 7)));
}
