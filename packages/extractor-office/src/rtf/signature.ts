// oxlint-disable-next-line no-control-regex -- bytes, not text
const SIGNATURE = /^((?:\xef\xbb\xbf)?[\t\n\r ]*)\{\\rtf/;

/** Where the outer group opens, if this is RTF. Generators put a BOM or blank lines in front. */
export function rtfStart(bytes: Uint8Array): number | undefined {
  return SIGNATURE.exec(String.fromCharCode(...bytes.subarray(0, 64)))?.[1]?.length;
}
