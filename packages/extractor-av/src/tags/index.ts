/** The tags of an audio file, as TagLib gives them to iscc-sdk. */
import { latin1, littleEndian } from '@iscc-kit/extractor-common/internal/bytes';
import type { Seekable } from '../binary.ts';
import { chunks, IFF, wavChunks } from '../containers/chunks.ts';
import { adtsFrameSize, endOfRun, mpegFrameSize } from '../containers/frames.ts';
import { readAsfDescriptions } from './asf.ts';
import { readId3Chunk, readInfoList } from './chunked.ts';
import { readId3v2 } from './id3v2.ts';
import { readMp4Items } from './mp4.ts';
import { Tag, type TagReader } from './tag.ts';
import { readApe, readId3v1 } from './trailing.ts';
import { readFlacComments, readOggComments } from './vorbis.ts';

/** Junk may stand before the tag, but no sound. */
export function findLeadingId3({ head }: Seekable): number | undefined {
  for (let at = 0; at < head.length; at++) {
    if (head[at] === 0x49 && latin1(head, at, at + 3) === 'ID3') return at;
    if (head[at] !== 0xff) continue;
    if (endOfRun(head, at, mpegFrameSize) ?? endOfRun(head, at, adtsFrameSize)) break;
  }
  return undefined;
}

const readLeadingId3: TagReader = async (file) => {
  const start = findLeadingId3(file);
  return start === undefined ? undefined : readId3v2(file, start);
};

const MPEG_TAGS = [readLeadingId3, readApe, readId3v1];
const APE_TAGS = [readApe, readId3v1];
const readFirstId3: TagReader = (file) => readId3v2(file, 0);

/** For each demuxer, the tags that its files can have, in order of precedence. */
const READERS: Readonly<Record<string, readonly TagReader[]>> = {
  aac: MPEG_TAGS,
  aiff: [(file) => readId3Chunk(file, chunks(file, IFF))],
  ape: APE_TAGS,
  asf: [readAsfDescriptions],
  dsf: [(file) => readId3v2(file, Math.min(littleEndian(file.head, 20, 8), file.size))],
  flac: [readFlacComments, readFirstId3, readId3v1],
  mov: [readMp4Items],
  mp3: MPEG_TAGS,
  mpc: APE_TAGS,
  mpc8: APE_TAGS,
  ogg: [readOggComments],
  tta: [readFirstId3, readId3v1],
  wav: [(file) => readId3Chunk(file, wavChunks(file)), readInfoList],
  wv: APE_TAGS,
};

/**
 * The first tag that holds anything: TagLib doesn't fill its gaps from the others. Undefined for
 * a format that TagLib doesn't read.
 */
export async function readAudioTag(file: Seekable, demuxer: string, signal: AbortSignal) {
  const readers = READERS[demuxer];
  if (!readers) return undefined;
  for (const read of readers) {
    const tag = await read(file, signal);
    if (tag?.size || tag?.cover) return tag;
  }
  return new Tag();
}
