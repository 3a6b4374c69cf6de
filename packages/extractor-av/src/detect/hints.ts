/** Whether a file that nothing else has claimed is worth asking ffprobe about. */
import type { InputFile } from '@iscc-kit/registry';
import { latin1 } from '@iscc-kit/extractor-common/internal/bytes';
import { adtsFrameSize, endOfRun, mpegFrameSize } from '../containers/frames.ts';

/* oxlint-disable no-control-regex -- signatures are binary */
const STARTS: readonly RegExp[] = [
  // Nearly every container opens with a word of its own, such as "nut" or "BIK".
  /^.?[A-Za-z\d]{3}/s,
  // The start codes of MPEG's video formats and VC-1, H.261, H.263, DNxHD and AV1.
  /^\0\0\0?\x01[^\0]/,
  /^\0\x01\0[\x10-\x1f]/,
  /^\0\0[\x80-\x83]/,
  /^\0\0[\x02\x03].[\x01-\x03]/s,
  /^\x12\0\n/,
  // The sync words of AC-3, DTS, TrueHD, LATM and S/PDIF.
  /^(?:\vw|\x7f\xfe\x80\x01|\xff\x1f\0\xe8|.{4}\xf8ro|V[\xe0-\xff]|r\xf8\x1fN)/s,
  // Windows' recorded TV, a webcam's run of JPEGs, IRCAM, ADX and a ProTracker module.
  /^\xb7\xd8\0 7I/,
  /^--.*\r\nContent-type: image\/jpeg/i,
  /^d\xa3[\x01-\x04]\0/,
  /^\x80\0..\x03\x12\x04/s,
  /^.{1080}(?:M[.!]K[.!]|\dCHN|FLT\d)/s,
];
/** A recording may start anywhere: at some point comes an MPEG pack, or H.264's parameters. */
const MARKS = /\0\0\x01\xba[!D]|\0\0\0\x01g[BMd]/;
/* oxlint-enable no-control-regex */

/** Formats with no telling start. Other programs use these names too, so they prove nothing. */
const EXTENSIONS = new Set(
  '264 265 aea avc dts eac3 gsm mod mp1 mpa mts roq str tod ts ty vc1 xa'.split(' '),
);

/** Far enough for the longest frame that a recording can start within. */
const SEARCHED = 8192;

function hasPacketsAt(head: Uint8Array, at: number): boolean {
  const isTransportStream = (stride: number) =>
    [0, 1, 2, 3, 4].every((packet) => head[at + packet * stride] === 0x47);
  if (head[at] === 0x47) return head[at + 1] !== 0x47 && [188, 192, 204].some(isTransportStream);
  if (head[at] !== 0xff) return false;
  return Boolean(endOfRun(head, at, mpegFrameSize) ?? endOfRun(head, at, adtsFrameSize));
}

export function mayBeMedia({ head, extension }: Pick<InputFile, 'head' | 'extension'>): boolean {
  const searched = head.subarray(0, SEARCHED);
  // No text has these control characters.
  if (!searched.some((byte) => byte <= 8)) return false;
  const start = latin1(searched);
  return (
    EXTENSIONS.has(extension) ||
    STARTS.some((pattern) => pattern.test(start)) ||
    MARKS.test(start) ||
    searched.some((_, at) => hasPacketsAt(head, at))
  );
}
