/** Ogg is a run of pages. Files joined end to end are a chain, and each of them is a link. */
import { bigEndian, latin1, littleEndian } from '@iscc-kit/extractor-common/internal/bytes';
import type { Range, Seekable } from '../binary.ts';
import { throwIfAborted } from '@iscc-kit/codec/check';
import { type BadEnding, CUT_OFF } from './ending.ts';

interface Page extends Range {
  readonly serial: number;
  readonly opensStream: boolean;
  readonly closesStream: boolean;
  /** The sizes of the body's pieces. One under 255 ends a packet. */
  readonly segments: Uint8Array;
  readonly body: Uint8Array;
}

const HEADER = 27;
const LONGEST_PAGE = HEADER + 255 + 255 * 255;
const BLOCK = 4 * LONGEST_PAGE;

function pageAt(bytes: Uint8Array, start: number): Page | undefined {
  if (latin1(bytes, 0, 5) !== 'OggS\0') return undefined;
  const flags = bytes[5] ?? 0;
  const bodyStart = HEADER + (bytes[26] ?? 0);
  const segments = bytes.subarray(HEADER, bodyStart);
  const size = segments.reduce((sum, segment) => sum + segment, bodyStart);
  return {
    start,
    end: start + size,
    serial: littleEndian(bytes, 14, 4),
    opensStream: (flags & 2) !== 0,
    closesStream: (flags & 4) !== 0,
    segments,
    body: bytes.subarray(bodyStart, size),
  };
}

/** Passes over whatever lies between pages. */
export async function* oggPages(file: Seekable, signal: AbortSignal): AsyncGenerator<Page> {
  for (let offset = 0; offset < file.size;) {
    throwIfAborted(signal);
    const block = await file.read(offset, BLOCK + LONGEST_PAGE);
    let at = 0;
    while (at < BLOCK) {
      at = block.indexOf(0x4f, at);
      if (at < 0) at = BLOCK;
      if (at >= BLOCK) break;
      const page = pageAt(block.subarray(at), offset + at);
      if (page) yield page;
      at = page ? page.end - offset : at + 1;
    }
    offset += at;
  }
}

interface Link {
  readonly start: number;
  end: number;
  /** How each of its streams starts. That names the codec, and for Opus the channels. */
  readonly codecs: string[];
  statedSize?: number;
  statedSeconds?: number;
}

/** From version 4 on, a Skeleton stream states the bytes of its link. */
function sizeInSkeleton(packet: Uint8Array): number | undefined {
  const hasSize = latin1(packet, 0, 8) === 'fishead\0' && littleEndian(packet, 8, 2) >= 4;
  return hasSize ? littleEndian(packet, 64, 8) : undefined;
}

/** FLAC states its rate in 20 bits and its samples in 36. An encoder that can't know puts zero. */
function secondsInFlac(packet: Uint8Array): number | undefined {
  if (latin1(packet, 0, 5) !== '\x7fFLAC') return undefined;
  const rate = bigEndian(packet, 27, 3) >> 4;
  return rate > 0 ? (bigEndian(packet, 30, 5) % 2 ** 36) / rate : undefined;
}

function endingOf(file: Seekable, links: readonly Link[], last: Page): BadEnding | undefined {
  const { start, statedSize = 0, statedSeconds } = links.at(-1)!;
  const wholeSize = start + statedSize;
  const isWithinPage = last.end > file.size;
  // A stated size goes stale when the tags are edited, so it can't prove a cut by itself.
  if (last.closesStream && !isWithinPage) return undefined;
  // An unfinished download may be filled up to its full size, so only the pages count.
  const present = Math.min(last.end, file.size);
  if (wholeSize > present) return { ...CUT_OFF, lostShare: 1 - present / wholeSize };
  // Some recorders never mark the last page, so one that ends the file passes without the mark.
  if (last.end === file.size && !statedSeconds) return undefined;
  return { ...CUT_OFF, wholeSeconds: links.length === 1 ? statedSeconds : undefined };
}

export interface OggLayout {
  readonly links: readonly Link[];
  readonly ending?: BadEnding;
}

export async function oggLayout(file: Seekable, signal: AbortSignal): Promise<OggLayout> {
  const links: Link[] = [];
  let last: Page | undefined;
  for await (const page of oggPages(file, signal)) {
    if (!last || (page.opensStream && !last.opensStream)) {
      links.push({ start: page.start, end: page.end, codecs: [] });
    }
    const link = links.at(-1)!;
    link.end = page.end;
    if (page.opensStream) {
      link.codecs.push(latin1(page.body, 0, 10));
      link.statedSize ??= sizeInSkeleton(page.body);
      link.statedSeconds ??= secondsInFlac(page.body);
    }
    last = page;
  }
  return { links, ending: last && endingOf(file, links, last) };
}

/** Every ffmpeg reads on into the next link only where all are one stream of Opus. With Vorbis, each version joins them in its own way. */
export function ffmpegFollows(links: readonly Link[]): boolean {
  const [first = ''] = links[0]?.codecs ?? [];
  const isAlike = ({ codecs }: Link) => codecs.length === 1 && codecs[0] === first;
  return links.length < 2 || (first.startsWith('Opus') && links.every(isAlike));
}
