/* oxlint-disable no-control-regex -- signatures are binary */
export const SIGNATURES: Record<string, RegExp> = {
  'image/jpeg': /^\xff\xd8\xff/,
  'image/png': /^\x89PNG\r\n\x1a\n/,
  'image/gif': /^GIF8[79]a/,
  'image/webp': /^RIFF.{4}WEBP/s,
  'image/tiff': /^(?:II[*+]\0|MM\0[*+])/,
};
/* oxlint-enable no-control-regex */

export function mediaTypeOf(head: Uint8Array): string | undefined {
  const start = String.fromCharCode(...head.subarray(0, 12));
  return Object.entries(SIGNATURES).find(([, signature]) => signature.test(start))?.[0];
}
