/** The binary file that ffmpeg's `signature` filter writes. */
import { IsccError } from '@iscc-kit/codec';

/** The layout of the file, in bits. */
const FRAME_COUNT_AT = 129;
const TIME_UNIT_AT = 161;
const SEGMENT_COUNT_AT = 242;
const HEADER = 275;
const SEGMENT = 1344;
const FRAME_HEADER = 81;
const FRAME = FRAME_HEADER + 76 * 8;

/** The frames, and their times in seconds. */
export function parseSignatures(bytes: Uint8Array): { frames: Uint8Array[]; times: number[] } {
  const byteAt = (bit: number) => {
    const at = Math.floor(bit / 8);
    return ((((bytes[at] ?? 0) << 8) | (bytes[at + 1] ?? 0)) >> (8 - (bit % 8))) & 0xff;
  };
  const countAt = (bit: number) =>
    [0, 8, 16, 24].reduce((sum, at) => sum * 256 + byteAt(bit + at), 0);

  const length = countAt(FRAME_COUNT_AT);
  const first = HEADER + countAt(SEGMENT_COUNT_AT) * SEGMENT;
  if (first + length * FRAME > bytes.length * 8) {
    const message =
      'The signature file from ffmpeg is incomplete. The temporary folder may be full.';
    throw new IsccError('PLUGIN_FAILED', message);
  }
  const ticksASecond = countAt(TIME_UNIT_AT) >>> 16;
  const times = Array.from(
    { length },
    (_, index) => (countAt(first + index * FRAME + 1) | 0) / ticksASecond,
  );
  const frames = Array.from({ length }, (_, index) => {
    const frame = new Uint8Array(380);
    for (let group = 0; group < 76; group++) {
      let digits = byteAt(first + index * FRAME + FRAME_HEADER + 8 * group);
      for (let place = 4; place >= 0; place--, digits = Math.floor(digits / 3)) {
        frame[5 * group + place] = digits % 3;
      }
    }
    return frame;
  });
  return { frames, times };
}
