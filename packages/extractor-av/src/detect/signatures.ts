/** The container that a file starts as. Whether it holds pictures shows only in its streams. */
import { latin1 } from '@iscc-kit/extractor-common/internal/bytes';
import type { InputFile } from '@iscc-kit/registry';
import { adtsFrameSize, endOfRun, mpegFrameSize } from '../containers/frames.ts';
import { EXTENSIONS } from '../media-types.ts';

/* oxlint-disable no-control-regex -- signatures are binary */
const SIGNATURES: readonly (readonly [RegExp, string])[] = [
  [/^ID3[\x02-\x04]\0/, 'audio/mpeg'],
  [/^fLaC[\0\x80]/, 'audio/flac'],
  [/^OggS\0.*\x80theora/s, 'video/ogg'],
  [/^OggS\0/, 'audio/ogg'],
  [/^(?:RIF[FX]|RF64|BW64).{4}WAVE/s, 'audio/wav'],
  [/^RIFF.{4}AVI /s, 'video/x-msvideo'],
  [/^FORM.{4}AIF[FC]/s, 'audio/aiff'],
  [/^caff\0\x01/, 'audio/x-caf'],
  [/^\.snd\0\0/, 'audio/basic'],
  [/^wvpk.{5}\x04/s, 'audio/x-wavpack'],
  [/^MAC .[\x0e-\x10]/s, 'audio/x-ape'],
  [/^#!AMR(?:-WB)?\n/, 'audio/amr'],
  [/^TTA1[\x01\x02]\0/, 'audio/x-tta'],
  [/^(?:MPCKSH|MP\+[\x07\x17])/, 'audio/x-musepack'],
  [/^DSD \x1c\0/, 'audio/x-dsf'],
  [/^riff\.\x91\xcf\x11/, 'audio/x-w64'],
  [/^Creative Voice File\x1a/, 'audio/x-voc'],
  [/^\.(?:RMF\0\0|ra\xfd)/, 'application/vnd.rn-realmedia'],
  [/^(?:FWS[\x01-\x32]|CWS[\x06-\x32].{4}x)/s, 'application/x-shockwave-flash'],
  [/^DKIF\0\0/, 'video/x-ivf'],
  [/^\x1f\x07\0[\x3f\xbf]/, 'video/dv'],
  // A bare stream starts with its parameters, or with a delimiter and then those.
  [/^(?:\0\0\0\x01\t.)?\0\0\0\x01['Gg][BMXdnz\xf4]/s, 'video/h264'],
  [/^(?:\0\0\0\x01F\x01.)?\0\0\0\x01@\x01\f/s, 'video/h265'],
  [/^\x1aE\xdf\xa3.*webm/s, 'video/webm'],
  [/^\x1aE\xdf\xa3.*matroska/s, 'video/matroska'],
  [/^0&\xb2u\x8ef\xcf\x11/, 'video/x-ms-wmv'],
  [/^FLV\x01/, 'video/x-flv'],
  [/^\0\0\x01[\xb3\xba]/, 'video/mpeg'],
  [/^\x06\x0e\+4\x02\x05\x01\x01\r\x01\x02/, 'application/mxf'],
  [/^\0\0..ftypM4[ABP] /s, 'audio/mp4'],
  [/^\0\0..ftyp3g/s, 'video/3gpp'],
  [/^(?:\0\0..ftypqt {2}|\0...(?:moov|mdat|wide))/s, 'video/quicktime'],
  [/^\0\0..ftyp(?:iso.|mp4.|avc1|M4V.|dash|mmp4|MSNV|XAVC|f4v |cmf.|dby1)/s, 'video/mp4'],
];
const NEVER_IN_TEXT = /[\0-\x08]/;
/** Its header is text, and its pixels need not hold a control character. */
const Y4M = /^YUV4MPEG2 W\d+ H\d+ .*\nFRAME/;
const HEIF = /^\0\0..ftyp(?:.{4})*?(?:avi[fs]|hei[cx]|m[is]f1)/s;
/* oxlint-enable no-control-regex */

/** The sync byte is the letter G, so the packet that lists the programmes must be there too. */
function isTransportStream(head: Uint8Array, stride: number): boolean {
  let hasTable = false;
  for (let at = stride - 188; at + 4 <= head.length; at += stride) {
    if (head[at] !== 0x47) return false;
    hasTable ||= head[at + 1] === 0x40 && head[at + 2] === 0 && head[at + 3]! >> 4 === 1;
  }
  return hasTable && head.length >= 3 * stride;
}

export function mediaTypeOf(head: Uint8Array): string | undefined {
  const start = latin1(head, 0, 128);
  if (Y4M.test(start)) return 'video/x-yuv4mpeg';
  if (NEVER_IN_TEXT.test(start) && !HEIF.test(start.slice(0, head[3]))) {
    const type = SIGNATURES.find(([signature]) => signature.test(start))?.[1];
    if (type) return type;
  }
  if (endOfRun(head, 0, mpegFrameSize)) return 'audio/mpeg';
  if (endOfRun(head, 0, adtsFrameSize)) return 'audio/aac';
  return isTransportStream(head, 188) || isTransportStream(head, 192) ? 'video/mp2t' : undefined;
}

/** These are known by four bytes or fewer. */
const WEAK = /^(?:video\/(?:mpeg|x-flv|dv)|audio\/x-musepack|application\/x-shockwave-flash)$/;

/** Whether only a short signature takes a file for media, and its name doesn't. */
export const mayBeChance = ({ head, extension }: Pick<InputFile, 'head' | 'extension'>) =>
  WEAK.test(mediaTypeOf(head) ?? '') &&
  !Object.hasOwn(EXTENSIONS, extension) &&
  extension !== 'swf';
