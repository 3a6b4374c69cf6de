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
  dsf: 'audio/x-dsf',
  flac: 'audio/flac',
  m4a: 'audio/mp4',
  m4b: 'audio/mp4',
  mka: 'audio/matroska',
  mp2: 'audio/mpeg',
  mp3: 'audio/mpeg',
  oga: 'audio/ogg',
  ogg: 'audio/ogg',
  opus: 'audio/ogg',
  tta: 'audio/x-tta',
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
  h264: 'video/h264',
  h265: 'video/h265',
  hevc: 'video/h265',
  m2ts: 'video/mp2t',
  m4v: 'video/mp4',
  mkv: 'video/matroska',
  mov: 'video/quicktime',
  mp4: 'video/mp4',
  mpeg: 'video/mpeg',
  mpg: 'video/mpeg',
  mxf: 'application/mxf',
  ogv: 'video/ogg',
  rmvb: 'application/vnd.rn-realmedia',
  vob: 'video/mpeg',
  webm: 'video/webm',
  wmv: 'video/x-ms-wmv',
};

/** The types of the demuxers that have one. */
const TYPES: Readonly<Record<string, string>> = {
  aac: 'audio/aac',
  ac3: 'audio/ac3',
  aiff: 'audio/aiff',
  amr: 'audio/amr',
  ape: 'audio/x-ape',
  asf: 'video/x-ms-wmv',
  au: 'audio/basic',
  avi: 'video/x-msvideo',
  caf: 'audio/x-caf',
  dsf: 'audio/x-dsf',
  dts: 'audio/vnd.dts',
  dv: 'video/dv',
  eac3: 'audio/ac3',
  flac: 'audio/flac',
  flv: 'video/x-flv',
  h264: 'video/h264',
  hevc: 'video/h265',
  ivf: 'video/x-ivf',
  libopenmpt: 'audio/x-mod',
  live_flv: 'video/x-flv',
  matroska: 'video/matroska',
  mov: 'video/mp4',
  mp3: 'audio/mpeg',
  mpc: 'audio/x-musepack',
  mpc8: 'audio/x-musepack',
  mpeg: 'video/mpeg',
  mpegts: 'video/mp2t',
  mpegvideo: 'video/mpeg',
  mxf: 'application/mxf',
  ogg: 'video/ogg',
  qcp: 'audio/qcelp',
  rm: 'application/vnd.rn-realmedia',
  swf: 'application/x-shockwave-flash',
  tta: 'audio/x-tta',
  voc: 'audio/x-voc',
  w64: 'audio/x-w64',
  wav: 'audio/wav',
  wv: 'audio/x-wavpack',
  yuv4mpegpipe: 'video/x-yuv4mpeg',
};

/** For the rest of what ffmpeg plays. */
export const OTHER_TYPE = { audio: 'audio/x-unknown', video: 'video/x-unknown' };

/** Detection by file-type tells apart these kinds of tracker module. */
const MODULE_TYPES = ['audio/x-it', 'audio/x-s3m', 'audio/x-xm'];

export const MEDIA_TYPES = [
  ...new Set([EXTENSIONS, TYPES, OTHER_TYPE, MODULE_TYPES].flatMap(Object.values<string>)),
];

export const modeOf = (mediaType: string) => (mediaType.startsWith('audio/') ? 'audio' : 'video');

/** A demuxer that ffmpeg needs for files of this type. */
export function demuxerOf(mediaType: string): string | undefined {
  if (MODULE_TYPES.includes(mediaType)) return 'libopenmpt';
  return Object.keys(TYPES).find((demuxer) => TYPES[demuxer] === mediaType);
}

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
  const container = isKin ? sniffed : (TYPES[demuxer] ?? OTHER_TYPE[mode]);
  return mode === 'audio' ? (SOUND_ONLY[container] ?? container) : container;
}
