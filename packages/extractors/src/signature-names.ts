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
  'video/3gpp2': 'video/3gpp',
  'video/MP1S': 'video/mpeg',
  'video/MP2P': 'video/mpeg',
  'video/vnd.avi': 'video/x-msvideo',
  'video/x-m4v': 'video/mp4',
  'video/x-ms-asf': 'video/x-ms-wmv',
};

export async function typeBySignature(head: Uint8Array): Promise<string | undefined> {
  const { fileTypeFromBuffer } = await import('file-type');
  const type = (await fileTypeFromBuffer(head).catch(() => undefined))?.mime;
  return type && (OUR_NAMES[type] ?? type);
}
