/** `.ts` and `.mts` are missing because they also mean TypeScript. Their content gives them away. */
export const EXTENSIONS: Readonly<Record<string, string>> = {
  aac: 'audio/aac',
  ac3: 'audio/ac3',
  aif: 'audio/aiff',
  aifc: 'audio/aiff',
  aiff: 'audio/aiff',
  amr: 'audio/amr',
  ape: 'audio/x-ape',
  au: 'audio/basic',
  caf: 'audio/x-caf',
  flac: 'audio/flac',
  m4a: 'audio/mp4',
  m4b: 'audio/mp4',
  mka: 'audio/matroska',
  mp2: 'audio/mpeg',
  mp3: 'audio/mpeg',
  oga: 'audio/ogg',
  ogg: 'audio/ogg',
  opus: 'audio/ogg',
  wav: 'audio/wav',
  weba: 'audio/webm',
  wma: 'audio/x-ms-wma',
  wv: 'audio/x-wavpack',
  '3ga': 'audio/3gpp',
  '3g2': 'video/3gpp',
  '3gp': 'video/3gpp',
  asf: 'video/x-ms-wmv',
  avi: 'video/x-msvideo',
  flv: 'video/x-flv',
  m2ts: 'video/mp2t',
  m4v: 'video/mp4',
  mkv: 'video/matroska',
  mov: 'video/quicktime',
  mp4: 'video/mp4',
  mpeg: 'video/mpeg',
  mpg: 'video/mpeg',
  mxf: 'application/mxf',
  ogv: 'video/ogg',
  vob: 'video/mpeg',
  webm: 'video/webm',
  wmv: 'video/x-ms-wmv',
};

/** The demuxers that ffmpeg may use, with their types. None of them opens a second file. */
export const DEMUXERS: Readonly<Record<string, string>> = {
  aac: 'audio/aac',
  ac3: 'audio/ac3',
  aiff: 'audio/aiff',
  amr: 'audio/amr',
  ape: 'audio/x-ape',
  asf: 'video/x-ms-wmv',
  au: 'audio/basic',
  avi: 'video/x-msvideo',
  caf: 'audio/x-caf',
  eac3: 'audio/ac3',
  flac: 'audio/flac',
  flv: 'video/x-flv',
  matroska: 'video/matroska',
  mov: 'video/mp4',
  mp3: 'audio/mpeg',
  mpeg: 'video/mpeg',
  mpegts: 'video/mp2t',
  mpegvideo: 'video/mpeg',
  mxf: 'application/mxf',
  ogg: 'video/ogg',
  wav: 'audio/wav',
  wv: 'audio/x-wavpack',
};

/** What a container is called when it holds sound alone. */
const SOUND_ONLY: Readonly<Record<string, string>> = {
  'video/3gpp': 'audio/3gpp',
  'video/matroska': 'audio/matroska',
  'video/mp4': 'audio/mp4',
  'video/ogg': 'audio/ogg',
  'video/quicktime': 'audio/mp4',
  'video/webm': 'audio/webm',
  'video/x-ms-wmv': 'audio/x-ms-wma',
};

/** ffmpeg has one demuxer for MP4 and its kin and one for Matroska's; the signature parts them. */
export function exactType(demuxer: string, sniffed: string | undefined, mode: 'audio' | 'video') {
  const isKin = sniffed !== undefined && /^video\/(?:3gpp|quicktime|webm)$/.test(sniffed);
  const container = isKin ? sniffed : DEMUXERS[demuxer];
  return mode === 'audio' && container ? (SOUND_ONLY[container] ?? container) : container;
}
