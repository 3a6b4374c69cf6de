/** Vorbis comments, in FLAC and in Ogg. */
import { bigEndian, latin1, littleEndian } from '@iscc-kit/extractor-common/internal/bytes';
import { findPart, type Part, type Seekable } from '../binary.ts';
import { oggPages } from '../containers/ogg.ts';
import { id3v2Size } from './id3v2.ts';
import { checkTagSize, decodeText, readTagBytes, Tag, type TagReader } from './tag.ts';

function parseComments(bytes: Uint8Array): Tag {
  const tag = new Tag();
  const countAt = 4 + littleEndian(bytes, 0, 4);
  let at = countAt + 4;
  for (let left = littleEndian(bytes, countAt, 4); left > 0; left--) {
    const start = at + 4;
    at = start + littleEndian(bytes, at, 4);
    if (at > bytes.length) break;
    const comment = bytes.subarray(start, at);
    const equals = comment.indexOf(0x3d);
    if (equals > 0) tag.add(latin1(comment, 0, equals), decodeText(comment.subarray(equals + 1)));
  }
  return tag;
}

const COMMENT_BLOCK = '4';
const LAST_BLOCK = 0x80;

/** A block's `id` is the number of its kind. */
export async function* flacBlocks(file: Seekable): AsyncGenerator<Part> {
  for (let at = id3v2Size(file.head) + 'fLaC'.length; at < file.size;) {
    const header = await file.read(at, 4);
    const [kind = LAST_BLOCK] = header;
    const start = at + 4;
    at = start + bigEndian(header, 1, 3);
    yield { id: String(kind & ~LAST_BLOCK), start, end: at };
    if (kind & LAST_BLOCK || at === start) break;
  }
}

export const readFlacComments: TagReader = async (file) => {
  const block = await findPart(flacBlocks(file), COMMENT_BLOCK);
  return block && parseComments(await readTagBytes(file, block));
};

/** For each codec, how many bytes of its second packet come before the comments. */
const COMMENTS_AT = { '\x01vorbis': 7, OpusHead: 8, '\x7fFLAC': 4, 'Speex ': 0 };

/** The comments of the first stream of sound. Its first packet has a page to itself. */
async function oggComments(file: Seekable, signal: AbortSignal): Promise<Uint8Array | undefined> {
  let stream: { serial: number; skip: number } | undefined;
  const pieces: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for await (const { serial, opensStream, segments, body } of oggPages(file, signal)) {
    if (!stream) {
      if (!opensStream) break;
      const start = latin1(body, 0, 8);
      const skip = Object.entries(COMMENTS_AT).find(([codec]) => start.startsWith(codec))?.[1];
      if (skip !== undefined) stream = { serial, skip };
    } else if (serial === stream.serial) {
      checkTagSize((size += body.length));
      pieces.push(new Uint8Array(body));
      if (segments.every((segment) => segment === 255)) continue;
      return new Uint8Array(await new Blob(pieces).arrayBuffer()).subarray(stream.skip);
    }
  }
  return undefined;
}

export const readOggComments: TagReader = async (file, signal) => {
  const comments = await oggComments(file, signal);
  return comments && parseComments(comments);
};
