/** ID3v2.2, 2.3 and 2.4. Where writers stray from the standard, this does as TagLib does. */
import { bigEndian, latin1 } from '@iscc-kit/extractor-common/internal/bytes';
import type { Seekable } from '../binary.ts';
import { checkTagSize, decodeText, endOfText, readTagBytes, Tag } from './tag.ts';

const FIELDS: Readonly<Record<string, string>> = {
  TIT2: 'TITLE',
  TT2: 'TITLE',
  TPE1: 'ARTIST',
  TP1: 'ARTIST',
  TPE2: 'ALBUMARTIST',
  TP2: 'ALBUMARTIST',
  TCOM: 'COMPOSER',
  TCM: 'COMPOSER',
  TCOP: 'COPYRIGHT',
  TCR: 'COPYRIGHT',
  TLAN: 'LANGUAGE',
  TLA: 'LANGUAGE',
  WOAR: 'ARTISTWEBPAGE',
  WAR: 'ARTISTWEBPAGE',
  WXXX: 'URL',
  WXX: 'URL',
};
/** These frames name their field themselves. */
const CUSTOM = /^TXXX?$/;

const HEADER = 10;
const TAG_FLAGS = { unsynchronised: 0x80, extendedHeader: 0x40, footer: 0x10 };
const FRAME_FLAGS = {
  3: { compressed: 0x80, encrypted: 0x40, grouped: 0x20, sized: 0x80, unsynchronised: 0 },
  4: { compressed: 0x08, encrypted: 0x04, grouped: 0x40, sized: 0x01, unsynchronised: 0x02 },
};

/** A size of four bytes, with seven bits in each. */
const syncSafe = (bytes: Uint8Array, at: number) =>
  bytes.subarray(at, at + 4).reduce((size, byte) => size * 128 + (byte & 0x7f), 0);

/** Unsynchronisation puts a zero after 0xFF, so that nothing looks like the start of a frame. */
const resynchronise = (bytes: Uint8Array) =>
  bytes.filter((byte, at) => byte !== 0 || bytes[at - 1] !== 0xff);

/** The size of the tag that these bytes start with, or zero. */
export function id3v2Size(bytes: Uint8Array): number {
  const [, , , version = 0, , flags = 0] = bytes;
  if (latin1(bytes, 0, 3) !== 'ID3' || version < 2 || version > 4) return 0;
  return HEADER + syncSafe(bytes, 6) + (flags & TAG_FLAGS.footer ? HEADER : 0);
}

/** Some writers put the shorter names of version 2.2 into later tags. */
function frameIdAt(body: Uint8Array, at: number, version: number): string | undefined {
  return /^([A-Z\d]{3,4})\0?$/.exec(latin1(body, at, at + (version === 2 ? 3 : 4)))?.[1];
}

function frameSizeAt(body: Uint8Array, at: number, version: number): number {
  if (version === 2) return bigEndian(body, at + 3, 3);
  const [plain, safe] = [bigEndian(body, at + 4, 4), syncSafe(body, at + 4)];
  if (version === 3 || (plain & 0x8080_8080) !== 0) return plain;
  // iTunes has written plain sizes into version 2.4.
  const leadsToFrame = (size: number) => frameIdAt(body, at + HEADER + size, version);
  return !leadsToFrame(safe) && leadsToFrame(plain) ? plain : safe;
}

async function inflate(bytes: Uint8Array): Promise<Uint8Array | undefined> {
  let size = 0;
  const cap = new TransformStream<Uint8Array, Uint8Array>({
    transform(piece, next) {
      checkTagSize((size += piece.length));
      next.enqueue(piece);
    },
  });
  const packed = new Blob([Uint8Array.from(bytes)]).stream();
  const unpacked = packed.pipeThrough(new DecompressionStream('deflate')).pipeThrough(cap);
  return new Response(unpacked).arrayBuffer().then(
    (buffer) => new Uint8Array(buffer),
    () => undefined,
  );
}

/** The frame's content, without what its flags have done to it. */
async function unpack(stored: Uint8Array, flags: number, version: number) {
  const known = FRAME_FLAGS[version === 4 ? 4 : 3];
  if (flags & known.encrypted) return undefined;
  const bytes = flags & known.unsynchronised ? resynchronise(stored) : stored;
  const content = bytes.subarray((flags & known.grouped ? 1 : 0) + (flags & known.sized ? 4 : 0));
  return flags & known.compressed ? inflate(content) : content;
}

/** The bytes of a code unit. A frame's first byte names its encoding, and 1 and 2 are UTF-16. */
const unitOf = ([encoding]: Uint8Array) => (encoding === 1 || encoding === 2 ? 2 : 1);

/** The values of a text frame, one by one. Its first byte names their encoding. */
function* textsOf(frame: Uint8Array): Generator<string | null, undefined> {
  const [encoding] = frame;
  const unit = unitOf(frame);
  // A value without a byte order mark has the order of the one before.
  let wide = encoding === 2 ? 'utf-16be' : undefined;
  for (let rest = frame.subarray(1); rest.length >= unit;) {
    const text = rest.subarray(0, endOfText(rest, unit));
    rest = rest.subarray(text.length + unit);
    const mark = bigEndian(text, 0, 2);
    if (mark === 0xfffe || mark === 0xfeff) wide = mark === 0xfffe ? 'utf-16le' : 'utf-16be';
    if (encoding === 0 || text.length === 0) yield latin1(text);
    else if (unit === 1) yield decodeText(text);
    else yield wide ? decodeText(text, wide) : null;
  }
}

/** An address is always Latin-1. In a `URL` frame a description comes first, and makes it another field. */
function addAddress(tag: Tag, field: string, frame: Uint8Array): void {
  const addressAt = (at: number) => latin1(frame, at).replace(/\0.*/s, '');
  if (field !== 'URL') return tag.add(field, addressAt(0));
  const unit = unitOf(frame);
  const description = textsOf(frame).next().value || field;
  const name = description.toUpperCase() === field ? field : `${field}:${description}`;
  tag.add(name, addressAt(1 + endOfText(frame.subarray(1), unit) + unit));
}

function addFrame(tag: Tag, id: string, frame: Uint8Array | undefined): void {
  if (frame && id.startsWith('W')) return addAddress(tag, FIELDS[id]!, frame);
  const texts = textsOf(frame ?? new Uint8Array(0));
  const name = FIELDS[id] ?? texts.next().value ?? id;
  tag.add(name, frame ? '' : null);
  for (const text of texts) {
    if (text === '') continue;
    tag.add(name, text);
    return;
  }
}

/** It follows an encoding, a media type, a role and a description. ffmpeg drops it if the type is misspelt. */
function pictureIn(frame: Uint8Array): Uint8Array {
  const unit = unitOf(frame);
  const described = frame.subarray(1 + endOfText(frame.subarray(1), 1) + 2);
  return described.subarray(endOfText(described, unit) + unit);
}

/** Reads up to the first thing that is no frame. */
async function* id3v2Frames(file: Seekable, start: number) {
  const header = await file.read(start, HEADER);
  if (!id3v2Size(header)) return;
  const [, , , version = 0, , tagFlags = 0] = header;
  const end = start + HEADER + syncSafe(header, 6);
  const stored = await readTagBytes(file, { start: start + HEADER, end });
  // Up to version 2.3 the tag is unsynchronised as a whole, and from 2.4 frame by frame.
  const isUnsynchronised = (tagFlags & TAG_FLAGS.unsynchronised) !== 0;
  const body = isUnsynchronised && version < 4 ? resynchronise(stored) : stored;
  const sharedFlags = isUnsynchronised && version === 4 ? FRAME_FLAGS[4].unsynchronised : 0;

  let at = 0;
  if (tagFlags & TAG_FLAGS.extendedHeader) at = syncSafe(body, 0) + (version === 3 ? 4 : 0);
  for (let id; (id = frameIdAt(body, at, version));) {
    const size = frameSizeAt(body, at, version);
    const flags = version === 2 ? 0 : (body[at + 9] ?? 0) | sharedFlags;
    at += (version === 2 ? 6 : HEADER) + size;
    if (size === 0 || at > body.length) break;
    const frame = body.subarray(at - size, at);
    yield { id, frame, content: () => unpack(frame, flags, version) };
  }
}

export async function readId3v2(file: Seekable, start: number): Promise<Tag | undefined> {
  if (!id3v2Size(await file.read(start, HEADER))) return undefined;
  const tag = new Tag();
  for await (const { id, content } of id3v2Frames(file, start)) {
    if (id === 'APIC') tag.cover ??= () => content().then((bytes) => bytes && pictureIn(bytes));
    if (!FIELDS[id] && !CUSTOM.test(id)) tag.add(id, '');
    else addFrame(tag, id, await content());
  }
  return tag;
}

/** The frames that say more than the `shown` texts do. Covers and chapters are taken as shown. */
export async function* unshownFrames(file: Seekable, start: number, shown: ReadonlySet<string>) {
  for await (const { id, frame, content } of id3v2Frames(file, start)) {
    if (/^(?:A?PIC|CHAP|CTOC|TSSE?|TLEN?)$/.test(id)) continue;
    const bytes = await content();
    // These have a language and a description before their text, and a custom frame has its name.
    const hasLanguage = /^(?:COMM?|USLT|ULT)$/.test(id);
    if (bytes && (hasLanguage || id.startsWith('T'))) {
      const texts = textsOf(hasLanguage ? bytes.filter((_, at) => at === 0 || at > 3) : bytes);
      if (hasLanguage || CUSTOM.test(id)) texts.next();
      if ([...texts].every((text) => text === '' || (text && shown.has(text)))) continue;
    }
    yield { id, bytes: frame };
  }
}
