/** ID3v2. A tag keeps its version, and each frame that isn't replaced keeps its bytes. */
import { textsFor, type Fields, type Places } from '../fields.ts';
import {
  bytesAt,
  cannot,
  damaged,
  joined,
  number,
  sealed,
  utf8,
  type Original,
} from '../format.ts';

/** A name with a colon is that of a `TXXX` frame. */
export const ID3_PLACES: Places = {
  name: ['ISCC:NAME', 'TIT2'],
  description: ['ISCC:DESCRIPTION'],
  meta: ['ISCC:META'],
  creator: ['TPE1'],
  license: ['ISCC:LICENSE'],
  acquire: ['ISCC:ACQUIRE'],
  rights: ['TCOP'],
  language: ['TLAN'],
};

const HEADER = 10;
const [UNSYNCHRONISED, EXTENDED, HAS_FOOTER] = [0x80, 0x40, 0x10];
const ENCODINGS = ['latin1', 'utf-16le', 'utf-16be', 'utf-8'];

/** Seven bits to a byte. */
const readSafe = (bytes: Buffer, at: number) =>
  bytes.subarray(at, at + 4).reduce((value, byte) => value * 128 + byte, 0);
const safe = (value: number) => Buffer.from([21, 14, 7, 0].map((shift) => (value >> shift) & 127));

/** The tag that begins at `start`, which is empty if there is none. */
export async function id3At(file: Original, start: number): Promise<Buffer> {
  const head = await bytesAt(file, start, HEADER);
  if (head.toString('latin1', 0, 3) !== 'ID3') return Buffer.alloc(0);
  const tag = await bytesAt(
    file,
    start,
    readSafe(head, 6) + (head[5]! & HAS_FOOTER ? 2 : 1) * HEADER,
  );
  if (/application\/(?:x-)?c2pa/.test(tag.toString('latin1'))) throw sealed('C2PA manifest');
  return tag;
}

/** Version 2 has ids of three letters, sizes of three bytes, and no flags. */
const SHORT_IDS = new Map(
  Object.entries({ TIT2: 'TT2', TPE1: 'TP1', TCOP: 'TCR', TLAN: 'TLA', TXXX: 'TXX' }),
);

const idIn = (version: number, id: string) => (version === 2 ? SHORT_IDS.get(id)! : id);

interface Frame {
  readonly id: string;
  readonly body: Buffer;
  readonly whole: Buffer;
}

function frameAt(rest: Buffer, version: number): Frame {
  const [idLength, header] = version === 2 ? [3, 6] : [4, HEADER];
  const id = rest.toString('latin1', 0, idLength);
  const isFrame = rest.length >= header && /^[A-Z\d]{3}[A-Z\d ]?$/.test(id);
  const length =
    isFrame && header + (version === 4 ? readSafe(rest, 4) : rest.readUIntBE(idLength, idLength));
  if (!length || length > rest.length) throw damaged('its ID3 tag is broken');
  const whole = Buffer.from(rest.subarray(0, length));
  return { id, whole, body: whole.subarray(header) };
}

function framesIn(tag: Buffer, version: number): Frame[] {
  const flags = tag[5]!;
  let rest = tag.subarray(HEADER, HEADER + readSafe(tag, 6));
  if (version < 4 && flags & UNSYNCHRONISED)
    rest = joined(rest.toString('latin1').replaceAll('\xff\0', '\xff'));
  // It has only a checksum and limits, which would no longer hold.
  if (flags & EXTENDED)
    rest = rest.subarray(version === 3 ? 4 + rest.readUInt32BE() : readSafe(rest, 0));
  const frames = [];
  while (rest.some(Boolean)) {
    const frame = frameAt(rest, version);
    // In 2.4 the tag's flag holds for each frame, which can say so itself.
    if (version === 4 && flags & UNSYNCHRONISED) frame.whole[9]! |= 2;
    frames.push(frame);
    rest = rest.subarray(frame.whole.length);
  }
  return frames;
}

function holds({ id, body }: Frame, name: string, version: number): boolean {
  if (!name.includes(':')) return id === idIn(version, name);
  if (id !== idIn(version, 'TXXX')) return false;
  const isBigEndian = body[0] === 1 && body[1] === 0xfe;
  const text = new TextDecoder(ENCODINGS[isBigEndian ? 2 : body[0]!]).decode(body.subarray(1));
  return text.toUpperCase().startsWith(`${name}\0`);
}

function frameOf(name: string, text: string, version: number): Buffer {
  const encode = (one: string) =>
    version === 4 ? utf8(one) : Buffer.from(`\ufeff${one}`, 'utf16le');
  const isCustom = name.includes(':');
  const id = idIn(version, isCustom ? 'TXXX' : name);
  const body = joined(
    version === 4 ? '\x03' : '\x01',
    isCustom ? encode(`${name}\0`) : '',
    encode(text),
  );
  const size = version === 4 ? safe(body.length) : number(body.length, id.length);
  return joined(id, size, version === 2 ? '' : '\0\0', body);
}

/** Readers take only a file's first tag that holds anything. So a new one repeats what an ID3v1 or INFO has `shown`. */
export function id3With(tag: Buffer, fields: Fields, shown: Fields): Buffer {
  const version = tag[3] ?? 4;
  if (version < 2 || version > 4)
    throw cannot(`its tag is of the unknown version ID3v2.${version}`);
  const old = tag.length > 0 ? framesIn(tag, version) : [];
  const texts = [...textsFor(ID3_PLACES, old.length > 0 ? fields : { ...shown, ...fields })];
  const kept = old.filter((frame) => !texts.some(([name]) => holds(frame, name, version)));
  const frames = [
    ...texts.map(([name, text]) => frameOf(name, text, version)),
    ...kept.map(({ whole }) => whole),
  ];
  // Some readers expect padding after the last frame.
  const body = joined(...frames, Buffer.alloc(2 * HEADER));
  return joined('ID3', Buffer.of(version, 0, 0), safe(body.length), body);
}
