import { indexOfText, startsWith } from '@iscc-kit/extractor-common/internal/bytes';

const isBlank = (byte: number) => byte <= 0x20;

/** What stands before a PDF's header and behind its last end mark, unless that is blank. */
export function surroundingsOf(bytes: Uint8Array): Uint8Array[] {
  const end = bytes.findLastIndex((byte, at) => byte === 0x25 && startsWith(bytes, '%%EOF', at));
  const before = bytes.subarray(0, Math.max(0, indexOfText(bytes, '%PDF')));
  const behind = bytes.subarray(end + '%%EOF'.length);
  return [before, behind].map((data) => (data.every(isBlank) ? new Uint8Array() : data));
}
