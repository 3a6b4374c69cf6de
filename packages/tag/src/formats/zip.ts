/** A ZIP archive in which a few members are replaced. The others keep their packed bytes and their order. */
import { deflateRawSync } from 'node:zlib';
import {
  listEntries,
  locateDirectory,
  type Entry,
} from '@iscc-kit/extractor-common/internal/zip/directory';
import { unpack } from '@iscc-kit/extractor-common/internal/zip/unpack';
import type { Document } from '@xmldom/xmldom';
import crc32 from 'crc-32';
import { bytesIn, damaged, joined, number, sealed, sizeOf, utf8 } from '../format.ts';
import type { Original, Piece } from '../format.ts';
import { parseXml, serialized } from '../xml.ts';

const RECORD = 46;
const LARGEST_XML = 2 ** 26;

const short = (value: number) => number(value, 2, 'LE');
const long = (value: number) => number(value, 4, 'LE');

/** From the version needed to the name's length, which both of a member's headers have. It is of 1 January 1980. */
function packed(name: string, bytes: Buffer) {
  const [storedName, data] = [utf8(name), deflateRawSync(bytes)];
  const sizes = [crc32.buf(bytes) >>> 0, data.length, bytes.length].map(long);
  const facts = joined(...[20, 0x800, 8, 0, 0x21].map(short), ...sizes, short(storedName.length));
  return {
    body: joined('PK\x03\x04', facts, short(0), storedName, data),
    record: joined('PK\x01\x02', short(20), facts, Buffer.alloc(16), storedName),
  };
}

export class Zip {
  readonly #file: Original;
  readonly entries: readonly Entry[];
  readonly #edited = new Map<string, Document>();

  private constructor(file: Original, entries: readonly Entry[]) {
    this.#file = file;
    this.entries = entries;
  }

  static async open(file: Original): Promise<Zip> {
    const entries = [];
    for await (const batch of listEntries(file)) entries.push(...batch);
    if (entries.some(({ name }) => name === 'META-INF/content_credential.c2pa'))
      throw sealed('C2PA manifest');
    return new Zip(file, entries);
  }

  #find(name: string): Entry | undefined {
    return this.entries.find((entry) => entry.name.toLowerCase() === name.toLowerCase());
  }

  async read(name: string): Promise<Document> {
    const entry = this.#find(name);
    if (!entry || entry.size > LARGEST_XML) throw damaged(`its ${name} is missing or too large`);
    const pieces = [];
    for await (const piece of unpack(this.#file, entry)) pieces.push(Buffer.from(piece));
    return parseXml(Buffer.concat(pieces), name);
  }

  /** A document whose changes go into the new archive. `empty` stands in for a member that isn't there. */
  async edit(name: string, empty?: string): Promise<Document> {
    const entry = this.#find(name);
    const key = entry?.name ?? name;
    if (!this.#edited.has(key))
      this.#edited.set(key, !entry && empty ? parseXml(utf8(empty), name) : await this.read(name));
    return this.#edited.get(key)!;
  }

  async pieces(): Promise<Piece[]> {
    const directory = await locateDirectory(this.#file);
    let table = await bytesIn(this.#file, directory);
    const starts = this.entries.map(({ offset }) => offset).sort((a, b) => a - b);
    const ends = new Map(starts.map((start, at) => [start, starts[at + 1] ?? directory.start]));
    const edited = new Map(
      [...this.#edited].map(([name, xml]) => [name, packed(name, serialized(xml))]),
    );
    const members = this.entries.map(({ name, offset, storedName, extra, comment }) => {
      const record = table.subarray(0, RECORD + storedName.length + extra.length + comment.length);
      table = table.subarray(record.length);
      const member = edited.get(name) ?? {
        record,
        body: { start: offset, end: ends.get(offset)! },
      };
      edited.delete(name);
      return { ...member, offset };
    });
    const added = [...edited.values()].map((member) => ({ ...member, offset: directory.start }));

    const bodies: Piece[] = [{ start: 0, end: starts[0]! }];
    let size = starts[0]!;
    const records = [...members.sort((a, b) => a.offset - b.offset), ...added].map(
      ({ record, body }) => {
        const moved = joined(record.subarray(0, RECORD - 4), long(size), record.subarray(RECORD));
        bodies.push(body);
        size += sizeOf(body);
        return moved;
      },
    );
    const [index, comment] = [
      Buffer.concat(records),
      { start: directory.comment, end: this.#file.size },
    ];
    const count = short(records.length);
    const end = joined(
      'PK\x05\x06',
      long(0),
      count,
      count,
      long(index.length),
      long(size),
      short(sizeOf(comment)),
    );
    return [...bodies, index, end, comment];
  }
}
