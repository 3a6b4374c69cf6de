/** The picture that stands for a file: an audio file's cover, or a typical frame of a video. */
import { IsccError } from '@iscc-kit/codec';
import type { Picture, Raster } from '@iscc-kit/registry';
import { latin1 } from '@iscc-kit/extractor-common/internal/bytes';
import { DECODE_ARGUMENTS, inputArguments, logArguments } from './ffmpeg.ts';
import { type FfmpegJob, runFfmpeg, ToolMissing } from './job.ts';
import { Log } from './log.ts';
import type { Media, Stream } from './probe.ts';

const FILE_NAME = 'picture';
/** Where to look for a frame, as shares of the duration. The start comes last, since it is often black. */
const PLACES = [0.25, 0.5, 0.75, 0];
/** Of so many frames in a row, ffmpeg takes the one nearest to their average, and so no flash. */
const FRAMES = 8;
/** A frame whose brightness varies less than this, out of 255, shows next to nothing. */
const LEAST_CONTRAST = 12;

/** Undefined if the stream has no frame from `seconds` on. */
async function writePicture(job: FfmpegJob, { index }: Stream, coding: string[], seconds = 0) {
  const log = new Log(job);
  const args = [
    ...logArguments(),
    ...DECODE_ARGUMENTS,
    ...(seconds > 0 ? ['-ss', seconds.toFixed(3)] : []),
    ...inputArguments(job),
    ...coding,
    ...`-map 0:${index} -frames:v 1 -f image2 -update 1 ${FILE_NAME}`.split(' '),
  ];
  const { status, written } = await runFfmpeg(job, args, { onLine: log.onLine, writes: FILE_NAME });
  // A file that can't be entered in the middle may still be read from its start.
  if (seconds === 0) log.checkFinished(status);
  return status === 0 && written?.length ? written : undefined;
}

/** ffmpeg turns it upright, and `sar` makes its pixels square. */
async function frameAt(
  job: FfmpegJob,
  stream: Stream,
  side: number,
  seconds = 0,
): Promise<Raster | undefined> {
  const fit = (length: string) => `'max(1,round(${length}*min(1,${side}/max(iw*sar,ih))))'`;
  const filters = `scale=${fit('iw*sar')}:${fit('ih')},format=rgb24,thumbnail=${FRAMES}`;
  const ppm = await writePicture(job, stream, ['-vf', filters, '-c:v', 'ppm'], seconds);
  const header = ppm && /^P6\s(\d+) (\d+)\s255\s/.exec(latin1(ppm, 0, 32));
  if (!header) return undefined;
  const data = ppm.subarray(header[0].length);
  return { width: Number(header[1]), height: Number(header[2]), channels: 3, data };
}

/** The standard deviation of the pixels' brightness. */
function contrastOf({ data, width, height }: Raster): number {
  let [sum, squares] = [0, 0];
  for (let at = 0; at < data.length; at += 3) {
    const brightness = (data[at]! + data[at + 1]! + data[at + 2]!) / 3;
    sum += brightness;
    squares += brightness ** 2;
  }
  const count = width * height;
  return Math.sqrt(Math.max(0, squares / count - (sum / count) ** 2));
}

/** The first that shows something, else the one that shows most. */
async function typicalFrame(job: FfmpegJob, { stream, isStill, duration }: Media, side: number) {
  const times = duration && !isStill ? PLACES.map((share) => share * duration) : [0];
  let best: { raster: Raster; contrast: number } | undefined;
  for (const seconds of times) {
    const raster = await frameAt(job, stream, side, seconds);
    if (!raster) continue;
    const contrast = contrastOf(raster);
    if (!best || contrast > best.contrast) best = { raster, contrast };
    if (contrast >= LEAST_CONTRAST) break;
  }
  return best?.raster;
}

async function pictureOf(job: FfmpegJob, media: Media, side: number): Promise<Picture | undefined> {
  const { cover } = media;
  if (cover?.disposition?.attached_pic) {
    // As it is stored, since tags often name the wrong format, and ffmpeg believes them.
    const bytes = await writePicture(job, cover, ['-c', 'copy']);
    return bytes && { bytes };
  }
  const raster = await (cover ? frameAt(job, cover, side) : typicalFrame(job, media, side));
  return raster && { raster };
}

export async function coverOf(job: FfmpegJob, media: Media, side: number): Promise<Picture> {
  const picture = await pictureOf(job, media, side).catch((error: unknown) => {
    if (!(error instanceof ToolMissing)) throw error;
    throw new IsccError('UNSUPPORTED', `${error.message}.`, { cause: error });
  });
  if (!picture) throw new IsccError('UNSUPPORTED', 'ffmpeg gave no picture of the file.');
  return picture;
}
