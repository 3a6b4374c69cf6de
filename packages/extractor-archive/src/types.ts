import { startsWith } from '@iscc-kit/extractor-common/internal/bytes';

export const ZIP = 'application/zip';
/** ZIP, and the packages of programs that are nothing else. */
export const ZIP_TYPES = [
  ZIP,
  'application/java-archive',
  'application/vnd.android.package-archive',
  'application/x-xpinstall',
];
export const TAR = 'application/x-tar';
export const GZIP = 'application/gzip';
export const WARC = 'application/warc';

/** A tar ends in two blocks of zeros. */
export const TAR_END_BYTES = 1024;

/** So many bytes of a file show its type. */
export const TELLING_BYTES = 512;

export function typeOf(head: Uint8Array): string | undefined {
  if (startsWith(head, 'PK\x03\x04') || startsWith(head, 'PK\x05\x06')) return ZIP;
  if (startsWith(head, '\x1f\x8b\x08')) return GZIP;
  if (startsWith(head, 'ustar\0', 257) || startsWith(head, 'ustar  \0', 257)) return TAR;
  return ['1.0', '1.1'].some((one) => startsWith(head, `WARC/${one}\r\n`)) ? WARC : undefined;
}
