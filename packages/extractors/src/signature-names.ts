import type { InputFile } from '@iscc-kit/registry';
import { startsWith } from '@iscc-kit/extractor-common/internal/bytes';

/** Where file-type's name for a format that one of our extractors reads is not that extractor's. */
const OUR_NAMES: Readonly<Record<string, string>> = {
  'application/ogg': 'audio/ogg',
  'application/vnd.ms-asf': 'video/x-ms-wmv',
  'audio/ape': 'audio/x-ape',
  'audio/ogg; codecs=opus': 'audio/ogg',
  'audio/vnd.dolby.dd-raw': 'audio/ac3',
  'audio/wavpack': 'audio/x-wavpack',
  'audio/x-m4a': 'audio/mp4',
  'audio/x-ms-asf': 'audio/x-ms-wma',
  'image/apng': 'image/png',
  'image/heic-sequence': 'image/heic',
  'image/heif': 'image/heic',
  'image/heif-sequence': 'image/heic',
  'image/jpx': 'image/jp2',
  'image/x-icon': 'image/vnd.microsoft.icon',
  'video/3gpp2': 'video/3gpp',
  'video/MP1S': 'video/mpeg',
  'video/MP2P': 'video/mpeg',
  'video/vnd.avi': 'video/x-msvideo',
  'video/x-m4v': 'video/mp4',
  'video/x-ms-asf': 'video/x-ms-wmv',
};

/**
 * file-type knows these by two to four bytes, with which other files start too: a TGA does as a cursor. Their own extractors
 * look closer, and have been asked.
 */
const WEAK = /^(?:ico|cur|bmp|jxl|mp[123g]|aac|ac3|mts|mpc|swf|flv|ape)$/;

export async function typeBySignature({ head, extension }: InputFile): Promise<string | undefined> {
  const { fileTypeFromBuffer } = await import('file-type');
  const found = await fileTypeFromBuffer(head).catch(() => undefined);
  if (!found) return undefined;
  const isWeak = WEAK.test(found.ext) || (found.ext === 'gif' && !startsWith(head, 'GIF8'));
  if (isWeak && found.ext !== extension) return undefined;
  return OUR_NAMES[found.mime] ?? found.mime;
}

/**
 * Width, height and, unless it is a bitmap, the greatest value. Comments may stand between them.
 * A table with the rows P1 and P2 starts alike.
 */
const portableMap = (kinds: string, numbers: number) =>
  new RegExp(String.raw`^P[${kinds}](?:(?:\s|#[^\r\n]*[\r\n])+\d+){${numbers}}\s(?!\s*P\d\s)`);

const PORTABLE_MAPS: readonly (readonly [RegExp, string])[] = [
  [portableMap('14', 2), 'image/x-portable-bitmap'],
  [portableMap('25', 3), 'image/x-portable-graymap'],
  [portableMap('36', 3), 'image/x-portable-pixmap'],
  [/^P7\s+(?:#.*\s+)*(?:WIDTH|HEIGHT|DEPTH|MAXVAL|TUPLTYPE)\s/, 'image/x-portable-arbitrarymap'],
  [/^P[Ff]\s+\d+\s+\d+\s+-?\d[\d.]*\s/, 'image/x-portable-floatmap'],
];

/** file-type doesn't know PNM, whose pixels may be all ASCII. */
export const portableMapType = (text: string) =>
  PORTABLE_MAPS.find(([start]) => start.test(text))?.[1];
