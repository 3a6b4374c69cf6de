/** Whether a container is all there. ffmpeg takes many an early end for the real one. */
import { bigEndian, latin1, littleEndian } from '@iscc-kit/extractor-common/internal/bytes';
import { boxes } from '@iscc-kit/extractor-common/internal/boxes';
import { findPart, type Range, type Seekable } from '../binary.ts';
import { asfObjects } from './asf.ts';
import { CAF, chunks, IFF, isList, REAL_MEDIA, RIFF, WAVE64, wavChunks } from './chunks.ts';
import { adtsFrameSize, endOfRun, type FrameSize, mpegFrameSize } from './frames.ts';

/** What is wrong with a container's end. */
export interface BadEnding {
  readonly reason: string;
  /** How much of the content is gone, from 0 to 1, where the container tells. */
  readonly lostShare?: number;
  /** The length of the whole, where it is stated in a place that ffmpeg doesn't go by. */
  readonly wholeSeconds?: number;
}

type Check = (file: Seekable) => Promise<BadEnding | undefined>;

export const CUT_OFF: BadEnding = { reason: 'it ends before its container does' };

const JOINED: BadEnding = { reason: 'a second file is joined to its end, and was not read' };

/** A writer that can't seek back states about the most that a signed or unsigned number holds. */
const isPlaceholder = (size: number) =>
  size >= 2 ** 62 ||
  (size >= 0x7eff_0000 && size <= 0x8000_ffff) ||
  (size >= 0xffff_0000 && size <= 0xffff_ffff);

/** Only the part with the content counts: a lost index or tag takes nothing from the code. */
function checkContent(file: Seekable, content: Range | undefined): BadEnding | undefined {
  if (!content || content.end <= file.size) return undefined;
  const size = content.end - content.start;
  if (isPlaceholder(size)) return undefined;
  return { ...CUT_OFF, lostShare: (content.end - file.size) / size };
}

const checkPart =
  (parts: (file: Seekable) => ReturnType<typeof chunks>, id: string): Check =>
  async (file) =>
    checkContent(file, await findPart(parts(file), id));

/** Writers miscount by as much as the header of a plain WAV. */
const WAV_HEADER = 44;
/** Anything shorter after the last chunk is taken for padding or a tag. */
const SHORTEST_SURPLUS = 16_384;

const checkWav: Check = async (file) => {
  let [samples, end]: [Range | undefined, number] = [undefined, 0];
  for await (const chunk of wavChunks(file)) {
    if (chunk.id === 'RIFF') return JOINED;
    if (chunk.id === 'data') samples ??= chunk;
    end = chunk.end;
  }
  // With a size of zero, ffmpeg reads to the end.
  if (!samples || samples.start === samples.end) return undefined;
  const surplus = file.size - samples.end;
  if (end === samples.end && surplus > SHORTEST_SURPLUS) {
    const isTag = latin1(await file.read(end, 3)) === 'ID3';
    const reason = `${surplus} bytes after the stated end of the samples were not read`;
    return isTag ? undefined : { reason };
  }
  const statesOwnSize = littleEndian(file.head, 4, 4) + 8 === file.size;
  return statesOwnSize || surplus >= -WAV_HEADER ? undefined : checkContent(file, samples);
};

/** An AVI of over 1 GB is several RIFF chunks in a row, each with a list of frames. */
const checkAvi: Check = async (file) => {
  for await (const { start, end } of chunks(file, { ...RIFF, first: 0 })) {
    if (end <= file.size) continue;
    for await (const chunk of chunks(file, { ...RIFF, first: start + 4 })) {
      if (!(await isList(file, chunk, 'movi')) || !checkContent(file, chunk)) continue;
      return { ...CUT_OFF, lostShare: 1 - file.size / chunk.end };
    }
  }
  return undefined;
};

/** ffmpeg itself reports the samples that `mdat` lacks, so an overstated size there is harmless. */
const checkMp4: Check = async (file) => {
  for await (const box of boxes(file)) {
    if (box.end <= file.size) continue;
    if (box.id === 'moof') return CUT_OFF;
    // Phones append data of their own, which is no box at all.
    if (box.id !== 'moov') return undefined;
    for await (const { id, end } of boxes(file, box)) {
      if (id === 'trak' && end > file.size) return { ...CUT_OFF, lostShare: 1 };
    }
    return CUT_OFF;
  }
  return undefined;
};

const TAIL_OF_FRAMES = 16_384;

const checkFrames =
  (sizeOf: FrameSize): Check =>
  async (file) => {
    const tail = await file.read(Math.max(0, file.size - TAIL_OF_FRAMES), TAIL_OF_FRAMES);
    for (let at = 0; at < tail.length; at++) {
      const end = endOfRun(tail, at, sizeOf);
      if (end === undefined) continue;
      const endsInHeader = tail[end] === 0xff && tail.length - end < 6;
      return end > tail.length || endsInHeader ? CUT_OFF : undefined;
    }
    return undefined;
  };

/** Each FLV tag is followed by its size, which leads back to its header. */
const checkFlv: Check = async (file) => {
  const size = bigEndian(await file.read(file.size - 4, 4), 0, 4);
  if (size < 11 || size > file.size - 4) return CUT_OFF;
  const header = await file.read(file.size - 4 - size, 4);
  return bigEndian(header, 1, 3) === size - 11 ? undefined : CUT_OFF;
};

const checkPackets: Check = async ({ size }) =>
  [188, 192, 204].every((packet) => size % packet) ? CUT_OFF : undefined;

const checkAu: Check = async (file) => {
  const start = bigEndian(file.head, 4, 4);
  return checkContent(file, { start, end: start + bigEndian(file.head, 8, 4) });
};

/** A compressed SWF states only its unpacked size. A writer that streams states 100 MiB. */
const checkSwf: Check = async (file) => {
  const end = littleEndian(file.head, 4, 4);
  const statesSize = latin1(file.head, 0, 3) === 'FWS' && end !== 100 * 2 ** 20;
  return statesSize ? checkContent(file, { start: 0, end }) : undefined;
};

/** Whether an AIFF or a Wave64 was written as a stream, and so has a placeholder for its size. */
export async function isStreamed(file: Seekable): Promise<boolean> {
  const start = latin1(file.head, 0, 4);
  if (start === 'riff') return [0, 2 ** 64].includes(littleEndian(file.head, 16, 8));
  const samples = start === 'FORM' && (await findPart(chunks(file, IFF), 'SSND'));
  if (!samples) return false;
  return bigEndian(file.head, 4, 4) === 0 || isPlaceholder(samples.end - samples.start);
}

const ASF_PACKETS = '3626b275';

const CHECKS: Readonly<Record<string, Check>> = {
  aac: checkFrames(adtsFrameSize),
  aiff: checkPart((file) => chunks(file, IFF), 'SSND'),
  asf: checkPart(asfObjects, ASF_PACKETS),
  au: checkAu,
  avi: checkAvi,
  caf: checkPart((file) => chunks(file, CAF), 'data'),
  flv: checkFlv,
  mov: checkMp4,
  mp3: checkFrames(mpegFrameSize),
  mpegts: checkPackets,
  rm: async (file) => {
    const packets = await findPart(chunks(file, REAL_MEDIA), 'DATA');
    // ffmpeg's writer counts the header of this chunk twice.
    return checkContent(file, packets && { ...packets, end: packets.end - 18 });
  },
  swf: checkSwf,
  w64: checkPart((file) => chunks(file, WAVE64), 'data'),
  wav: checkWav,
};

export const checkEnding = async (file: Seekable, demuxer: string) => CHECKS[demuxer]?.(file);
