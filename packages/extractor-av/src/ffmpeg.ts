/** What ffmpeg and ffprobe are told about their input. */
import type { Range } from './binary.ts';
import { DEMUXERS } from './demuxers.ts';
import type { FfmpegJob } from './job.ts';

/** Decoders count a frame with its padding, so their cap is looser than our own check. */
const PADDING_PIXELS = 2 ** 21;

/** Only these are read in parts. With all demuxers named for each, a chain would soon be too long a command for Windows. */
const DEMUXERS_OF_PARTS = ['aac', 'flac', 'mp3', 'ogg'];

export const logArguments = (level: 'warning' | 'info' = 'warning') => [
  '-hide_banner',
  '-loglevel',
  `repeat+level+${level}`,
];

/** The file, or only a stretch of it. */
export function inputArguments({ runner, limits }: FfmpegJob, part?: Range): string[] {
  const maxPixels = Math.min(Math.ceil(limits.pixels) + PADDING_PIXELS, 2 ** 31 - 1);
  const stretch = part ? `subfile,,start,${part.start},end,${part.end},,:` : '';
  return [
    ['-protocol_whitelist', part ? 'subfile,file' : 'file'],
    ['-format_whitelist', (part ? DEMUXERS_OF_PARTS : DEMUXERS).join(',')],
    ['-max_pixels', String(maxPixels)],
    ['-i', `${stretch}file:${runner.path}`],
  ].flat();
}

/** ffmpeg would fail a file by its share of bad packets. What counts is the time that is lost. */
export const DECODE_ARGUMENTS = '-nostdin -nostats -progress pipe:2 -max_error_rate 1'.split(' ');
