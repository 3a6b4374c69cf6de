/** Whether a container is all there. ffmpeg takes many an early end for the real one. */
import type { InputFile } from '@iscc-kit/registry';
import { adtsFrameSize, endOfRun, type FrameSize, mpegFrameSize } from './frames.ts';

async function readAt(file: InputFile, offset: number, length: number): Promise<Buffer> {
  return Buffer.from(await file.read(offset, length));
}

/** A writer that can't seek back leaves a size near one of these, for "unknown". */
const isPlaceholder = (size: number) => size >= 0xffff_0000 || size >>> 24 === 0x7f;

/** RIFF and AIFF state their size up front. Many writers miscount by a header. */
async function lacksChunkEnd(file: InputFile): Promise<boolean> {
  const start = await readAt(file, 0, 28);
  const magic = start.toString('latin1', 0, 4);
  if (magic === 'RF64') return start.readBigUInt64LE(20) > file.size;
  if (magic !== 'RIFF' && magic !== 'FORM') return false;
  const size = magic === 'RIFF' ? start.readUInt32LE(4) : start.readUInt32BE(4);
  return !isPlaceholder(size) && size > file.size + 44;
}

async function lacksBoxEnd(file: InputFile): Promise<boolean> {
  for (let at = 0; at + 16 <= file.size;) {
    const box = await readAt(file, at, 16);
    const stated = box.readUInt32BE(0);
    const size = stated === 1 ? Number(box.readBigUInt64BE(8)) : stated;
    if (size < 8) return false;
    at += size;
    // Phones append data of their own, which is no box at all.
    if (at > file.size) return /^(?:mdat|moo[fv])$/.test(box.toString('latin1', 4, 8));
  }
  return false;
}

const LONGEST_OGG_PAGE = 65_307;
const END_OF_STREAM = 4;

async function lacksLastPage(file: InputFile): Promise<boolean> {
  const tail = await readAt(file, Math.max(0, file.size - LONGEST_OGG_PAGE), LONGEST_OGG_PAGE);
  const at = tail.lastIndexOf('OggS\0');
  if (at < 0) return false;
  const body = at + 27 + (tail[at + 26] ?? 0);
  const end = tail.subarray(at + 27, body).reduce((sum, size) => sum + size, body);
  // Some recorders never mark the last page, so one that ends the file passes without the mark.
  return end > tail.length || (end < tail.length && !(tail[at + 5]! & END_OF_STREAM));
}

const TAIL_OF_FRAMES = 16_384;

const lacksFrameEnd = (sizeOf: FrameSize) => async (file: InputFile) => {
  const tail = await readAt(file, Math.max(0, file.size - TAIL_OF_FRAMES), TAIL_OF_FRAMES);
  for (let at = 0; at < tail.length; at++) {
    const end = endOfRun(tail, at, sizeOf);
    if (end === undefined) continue;
    const endsInHeader = tail[end] === 0xff && tail.length - end < 6;
    return end > tail.length || endsInHeader;
  }
  return false;
};

const ASF_FILE_PROPERTIES = Buffer.from('a1dcab8c47a9cf118ee400c00c205365', 'hex');

function lacksStatedSize({ head, size }: InputFile): boolean {
  const bytes = Buffer.from(head);
  const at = bytes.indexOf(ASF_FILE_PROPERTIES);
  return at >= 0 && at + 48 <= bytes.length && bytes.readBigUInt64LE(at + 40) > size;
}

/** Each FLV tag is followed by its size, which leads back to its header. */
async function lacksTagEnd(file: InputFile): Promise<boolean> {
  const size = (await readAt(file, file.size - 4, 4)).readUInt32BE(0);
  if (size < 11 || size > file.size - 4) return true;
  return (await readAt(file, file.size - 4 - size, 4)).readUIntBE(1, 3) !== size - 11;
}

const lacksPacketEnd = ({ size }: InputFile) => [188, 192, 204].every((packet) => size % packet);

const CHECKS: Record<string, (file: InputFile) => boolean | Promise<boolean>> = {
  aac: lacksFrameEnd(adtsFrameSize),
  mp3: lacksFrameEnd(mpegFrameSize),
  asf: lacksStatedSize,
  flv: lacksTagEnd,
  aiff: lacksChunkEnd,
  avi: lacksChunkEnd,
  wav: lacksChunkEnd,
  mov: lacksBoxEnd,
  mpegts: lacksPacketEnd,
  ogg: lacksLastPage,
};

export async function isCutOff(file: InputFile, demuxer: string): Promise<boolean> {
  return (await CHECKS[demuxer]?.(file)) ?? false;
}
