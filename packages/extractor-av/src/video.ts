/** MPEG-7 frame signatures, from ffmpeg's `signature` filter. */
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { IsccError } from '@iscc-kit/codec';
import { finish, inTemporaryFolder, start } from './child.ts';
import { decodeArguments, type Job, type Log } from './ffmpeg.ts';
import type { Stream } from './probe.ts';

/** Relative to ffmpeg's working folder, so that no path needs the escapes of a filter graph. */
const FILE_NAME = 'signature.bin';
const SAMPLING = 'fps=fps=5';
const FILTERS = `${SAMPLING},signature=format=binary:filename=${FILE_NAME}`;

/** The layout of the file, in bits. */
const FRAME_COUNT_AT = 129;
const SEGMENT_COUNT_AT = 242;
const HEADER = 275;
const SEGMENT = 1344;
const FRAME_HEADER = 81;
const FRAME = FRAME_HEADER + 76 * 8;

function parseSignatures(bytes: Uint8Array): Uint8Array[] {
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
  return Array.from({ length }, (_, index) => {
    const frame = new Uint8Array(380);
    for (let group = 0; group < 76; group++) {
      let digits = byteAt(first + index * FRAME + FRAME_HEADER + 8 * group);
      for (let place = 4; place >= 0; place--, digits = Math.floor(digits / 3)) {
        frame[5 * group + place] = digits % 3;
      }
    }
    return frame;
  });
}

/** Empty for a video that is too short. */
export function readSignatures(ffmpeg: string, job: Job, stream: Stream, log: Log) {
  return inTemporaryFolder(async (cwd) => {
    const decode = async (...output: string[]) => {
      const args = [...decodeArguments(job, stream.index), ...output, '-f', 'null', '-'];
      const { status } = await finish(
        start('ffmpeg', ffmpeg, args, { ...job, cwd, onLine: log.onLine }),
      );
      log.checkFrameSize();
      log.checkFinished(status);
    };
    try {
      await decode('-vf', FILTERS);
      return parseSignatures(await readFile(join(cwd, FILE_NAME)));
    } catch (error) {
      if (error instanceof IsccError && error.code !== 'PLUGIN_FAILED') throw error;
      // The filter crashes when it gets no frame, so see whether that is all that went wrong.
      await decode('-vf', SAMPLING, '-frames:v', '1');
      if (log.seconds === 0) return [];
      throw error;
    }
  });
}
