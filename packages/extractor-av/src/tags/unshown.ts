/**
 * The parts of a file that ffprobe passes over, such as ratings, loops and a camera's own boxes. Every part counts
 * by its bytes, unless it is known to be structure or to be among what ffprobe shows.
 */
import { throwIfAborted } from '@iscc-kit/codec/check';
import { Blake3 } from '@iscc-kit/kernels/internal/blake3';
import { latin1, littleEndian } from '@iscc-kit/extractor-common/internal/bytes';
import { boxes } from '@iscc-kit/extractor-common/internal/boxes';
import type { Part, Range, Seekable } from '../binary.ts';
import { CAF, chunks, IFF, isList, RIFF, WAVE64, wavChunks } from '../containers/chunks.ts';
import type { FfmpegJob } from '../job.ts';
import type { Packets } from '../packets.ts';
import type { Media } from '../probe.ts';
import { unshownFrames } from './id3v2.ts';
import { findLeadingId3, readAudioTag } from './index.ts';
import { insideOfMeta } from './mp4.ts';
import { id3v1Bytes, trailingTags } from './trailing.ts';
import { flacBlocks } from './vorbis.ts';

const KNOWN_CHUNKS =
  /^(?:fmt |data|fact|ds64|junk|pad |fllr|free|peak|comm|ssnd|fver|name|auth|anno|\(c\) |desc|chan|kuki|pakt|info|idx1|riff)$/i;
const KNOWN_LISTS = ['INFO', 'hdrl', 'movi'];
/** Stream info, padding, seek table, comments and pictures. */
const KNOWN_FLAC_BLOCKS = /^[01346]$/;
const NESTING_BOXES = /^(?:moov|trak|udta|meta|ilst)$/;
const DEEPEST_BOX = 5;
const KNOWN_BOXES =
  /^(?:ftyp|mdat|free|skip|wide|moof|mfra|sidx|styp|mvhd|mvex|iods|tkhd|edts|mdia|tref|tapt|hdlr|keys|chpl|covr|trkn|disk|gnre|cpil|pgap|loci)$/;
/** Longer than any text that ffprobe shows. */
const LONGEST_TEXT = 2 ** 20;
const BLOCK = 2 ** 20;
const ID3V1_TEXTS = [3, 33, 63, 93, 97, 125];
const NO_GENRE = 255;

/** The texts of all tags that ffprobe shows. */
type Shown = ReadonlySet<string>;

/** Whether a box is only a text that is shown. It follows the header of QuickTime or of an iTunes item. */
async function isShownText(file: Seekable, { start, end }: Part, shown: Shown) {
  if (end - start > LONGEST_TEXT) return false;
  const bytes = await file.read(start, end - start);
  const data = latin1(bytes, 0, 256).indexOf('data\0\0\0\x01');
  return shown.has(new TextDecoder().decode(bytes.subarray(data < 0 ? 4 : data + 12)));
}

async function* unshownBoxes(
  file: Seekable,
  shown: Shown,
  within: Range,
  depth = 0,
): AsyncGenerator<Part, void> {
  let reached = within.start;
  for await (const box of boxes(file, within)) {
    reached = box.end;
    if (NESTING_BOXES.test(box.id) && depth < DEEPEST_BOX) {
      const inside = box.id === 'meta' ? await insideOfMeta(file, box) : box;
      yield* unshownBoxes(file, shown, inside, depth + 1);
    } else if (!KNOWN_BOXES.test(box.id) && !(await isShownText(file, box, shown))) yield box;
  }
  if (depth === 0 && reached < file.size) yield { id: '', start: reached, end: file.size };
}

async function* unshownChunks(
  file: Seekable,
  all: AsyncIterable<Part>,
): AsyncGenerator<Part, void> {
  let reached = 0;
  for await (const chunk of all) {
    reached = chunk.end;
    let isKnown = KNOWN_CHUNKS.test(chunk.id);
    for (const kind of KNOWN_LISTS) isKnown ||= await isList(file, chunk, kind);
    if (!isKnown) yield chunk;
  }
  // Padding makes a chunk up to 7 bytes longer.
  if (reached + 7 < file.size) yield { id: '', start: reached, end: file.size };
}

/** ID3v1 mostly repeats the starts of the texts of a later tag. */
async function* unshownEnd(
  file: Seekable,
  { tags }: Media,
  shown: Shown,
): AsyncGenerator<Part, void> {
  const old = await id3v1Bytes(file);
  const texts = ID3V1_TEXTS.slice(1).map((end, at) =>
    old ? latin1(old, ID3V1_TEXTS[at], end).replace(/\0.*/s, '').trim() : '',
  );
  const isRepeat =
    old &&
    (old.at(-1) === NO_GENRE || 'genre' in tags) &&
    texts.every((text) => !text || [...shown].some((one) => one.startsWith(text)));
  const [start, end] = [(await trailingTags(file)).start, file.size - (isRepeat ? old.length : 0)];
  if (start < end) yield { id: '', start, end };
}

async function* unshownParts(
  file: Seekable,
  media: Media,
  shown: Shown,
): AsyncGenerator<Part, void> {
  const { demuxer } = media;
  const layout = { avi: RIFF, aiff: IFF, caf: CAF, w64: WAVE64 }[demuxer];
  if (demuxer === 'mov') return yield* unshownBoxes(file, shown, { start: 0, end: file.size });
  if (demuxer === 'wav') return yield* unshownChunks(file, wavChunks(file));
  if (layout) return yield* unshownChunks(file, chunks(file, layout));
  if (media.mode !== 'audio') return;
  const start = demuxer === 'dsf' ? littleEndian(file.head, 20, 8) : findLeadingId3(file);
  if (start !== undefined && start < file.size) yield { id: 'ID3 ', start, end: file.size };
  if (demuxer === 'flac') {
    for await (const block of flacBlocks(file))
      if (!KNOWN_FLAC_BLOCKS.test(block.id)) yield { ...block, id: `FLAC block ${block.id}` };
  }
  yield* unshownEnd(file, media, shown);
}

const digestOf = (bytes: Uint8Array) => new Blake3().update(bytes).digest().join();

/** Names for people, each with a digest. */
export async function unshownIn(
  file: Seekable,
  { signal }: FfmpegJob,
  media: Media,
  packets: Packets,
) {
  const found: [name: string, digest: string][] = [];
  const add = (id: string, bytes: Uint8Array) => {
    const label = id.replace(/[^ -~©]/g, '').trim();
    found.push([label ? `embedded data (${label})` : 'embedded data', digestOf(bytes)]);
  };
  const shown = new Set([media, ...media.streams].flatMap(({ tags }) => Object.values(tags ?? {})));
  for await (const { id, start, end } of unshownParts(file, media, shown)) {
    if (id.toUpperCase() === 'ID3 ') {
      for await (const frame of unshownFrames(file, start, shown)) add(frame.id, frame.bytes);
      continue;
    }
    const last = Math.min(end, file.size);
    for (let at = start; at < last; at += BLOCK) {
      throwIfAborted(signal);
      add(id, await file.read(at, Math.min(BLOCK, last - at)));
    }
  }
  if (media.mode === 'audio' && !media.pictures.some(({ index }) => packets.has(index))) {
    const cover = await (await readAudioTag(file, media.demuxer, signal))?.cover?.();
    if (cover) found.push(['cover', digestOf(cover)]);
  }
  return found;
}
