/** Matroska and WebM. The tags go before the first cluster, and the two indexes follow what has moved. */
import { textsFor, type Places } from '../../fields.ts';
import { bytesIn, cannot, damaged, joined, number, sizeOf, utf8 } from '../../format.ts';
import type { Original, Piece, Writer } from '../../format.ts';
import {
  changedAt,
  childrenOf,
  element,
  headFor,
  idOf,
  storedIn,
  valueOf,
  type Stored,
} from './ebml.ts';
import { tagsWith } from './tags.ts';

const [SEGMENT, INFO, TITLE, TAGS, CLUSTER] = [
  0x18538067, 0x1549a966, 0x7ba9, 0x1254c367, 0x1f43b675,
];
const [SEEK_HEAD, SEEK, SEEK_ID, SEEK_POSITION] = [0x114d9b74, 0x4dbb, 0x53ab, 0x53ac];
const CUES = 0x1c53bb6b;
/** From the cues to a cluster's position. */
const CUE_PATH = [0xbb, 0xb7, 0xf1];
const [VOID, CHECKSUM] = [0xec, 0xbf];

const PLACES: Places = {
  name: ['ISCC_NAME'],
  description: ['ISCC_DESCRIPTION', 'DESCRIPTION'],
  meta: ['ISCC_META'],
  creator: ['AUTHOR', 'ARTIST'],
  license: ['LICENSE'],
  acquire: ['ACQUIRE'],
  rights: ['COPYRIGHT'],
};

/** An element of the new segment. Positions have eight bytes, so its size doesn't depend on them. */
interface Part {
  readonly id: number;
  /** Where it was in the segment. */
  readonly from?: number;
  pieceOf(): Piece;
}

async function segmentOf(file: Original): Promise<Stored> {
  for await (const one of storedIn(file, { start: 0, end: file.size }))
    if (one.id === SEGMENT) return one;
  throw damaged('it has no segment');
}

function withTitle(info: Buffer, title: string): Buffer {
  const others = childrenOf(info).filter(({ id }) => id !== TITLE);
  return element(INFO, [...others.map(({ whole }) => whole), element(TITLE, [utf8(title)])]);
}

export const matroska: Writer = {
  places: PLACES,
  async write(file, fields) {
    const segment = await segmentOf(file);
    const positions = new Map<Part | number, number>();
    const positionOf = (key: Part | number) => number(positions.get(key) ?? 0, 8);
    const parts: Part[] = [];
    const oldTags = [];
    let [hasSeekHead, isLive] = [false, false];
    for await (const stored of storedIn(file, segment.body)) {
      const { id, start } = stored;
      const add = (pieceOf: () => Piece) =>
        parts.push({ id, from: start - segment.body.start, pieceOf });
      const read = () => bytesIn(file, stored.body);
      isLive ||= !stored.hasSize;
      if (id === SEEK_HEAD) hasSeekHead = true;
      else if (id === TAGS) oldTags.push(await read());
      else if (id === CUES) {
        const cues = await read();
        add(() => element(CUES, [changedAt(cues, CUE_PATH, (old) => positionOf(valueOf(old)))]));
      } else if (id === INFO && fields.name !== undefined) {
        const info = withTitle(await read(), fields.name);
        add(() => info);
      } else if (id !== VOID && id !== CHECKSUM) add(() => stored);
    }
    // What follows a cluster without a size can't be found, and an index may name it.
    if (isLive && hasSeekHead && segment.hasSize) throw cannot('it has clusters of unknown size');

    const tags = element(TAGS, [tagsWith(oldTags, textsFor(PLACES, fields))]);
    parts.splice(
      parts.findIndex(({ id }) => id === CLUSTER),
      0,
      { id: TAGS, pieceOf: () => tags },
    );
    const listed = parts.filter(({ id }) => id !== CLUSTER);
    const seekOf = (part: Part) =>
      element(SEEK, [
        element(SEEK_ID, [idOf(part.id)]),
        element(SEEK_POSITION, [positionOf(part)]),
      ]);
    parts.unshift({ id: SEEK_HEAD, pieceOf: () => element(SEEK_HEAD, listed.map(seekOf)) });

    let size = 0;
    for (const part of parts) {
      positions.set(part, size).set(part.from ?? part, size);
      size += sizeOf(part.pieceOf());
    }
    const head = segment.hasSize
      ? headFor(SEGMENT, size)
      : joined(idOf(SEGMENT), '\x01', Buffer.alloc(7, 0xff));
    const body = parts.map((part) => part.pieceOf());
    return [
      { start: 0, end: segment.start },
      head,
      ...body,
      { start: segment.end, end: file.size },
    ];
  },
};
