/** Builds compound files, and reads files as the registry would. */
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import office from '@iscc-kit/extractor-office';
import { DEFAULT_LIMITS } from '@iscc-kit/registry';
import { checkProperty } from '@iscc-kit/testing';
import fc from 'fast-check';

/** Each was saved from the flat OpenDocument file beside it, with `soffice --convert-to`. */
export const fixture = (extension) =>
  gunzipSync(readFileSync(new URL(`legacy-fixtures/rich.${extension}.gz`, import.meta.url)));

export const fileOf = (bytes, extension = '') => ({
  extension,
  size: bytes.length,
  head: bytes.subarray(0, 65_536),
  read: async (offset, length) => bytes.subarray(offset, offset + length),
  bytes: async () => bytes,
  async *stream() {
    yield bytes;
  },
});

export const sniff = (bytes, extension) => office.sniff(fileOf(bytes, extension));

export async function extract(bytes, extension, limits, signal = new AbortController().signal) {
  const file = fileOf(bytes, extension);
  return office.extract(file, {
    mediaType: (await office.sniff(file)) ?? office.extensions[extension],
    edition: 'iso',
    limits: { ...DEFAULT_LIMITS, ...limits },
    signal,
  });
}

export const wordsOf = ({ content }) => content.text.trim().split(/\s+/).join(' ');
export const words = async (bytes) => wordsOf(await extract(bytes));

export function checkCorruption(original, extension) {
  const change = fc.tuple(fc.noBias(fc.nat(original.length - 1)), fc.nat(255));
  const property = fc.asyncProperty(
    fc.array(change, { minLength: 8, maxLength: 40 }),
    (changes) => {
      const bytes = Buffer.from(original);
      for (const [at, value] of changes) bytes[at] = value;
      return extract(bytes, extension).then(
        ({ content }) => expect(typeof content.text).toBe('string'),
        (error) => expect(error.name).toBe('IsccError'),
      );
    },
  );
  return checkProperty(property, 120);
}

export const join = (...parts) => Buffer.concat(parts.flat().map((part) => Buffer.from(part)));
export const u16 = (...values) => Buffer.from(Uint16Array.from(values).buffer);
export const u32 = (...values) => Buffer.from(Uint32Array.from(values).buffer);
export const wide = (text) => Buffer.from(text, 'utf16le');

const END = 0xfffffffe;
const NONE = 0xffffffff;
const padded = (bytes, unit) => join(bytes, Buffer.alloc((unit - (bytes.length % unit)) % unit));

function allocator(unit) {
  const table = [];
  const data = [];
  function add(bytes) {
    const first = table.length;
    const count = Math.ceil(bytes.length / unit);
    for (let link = 1; link <= count; link++) table.push(link < count ? first + link : END);
    data.push(padded(bytes, unit));
    return count > 0 ? first : END;
  }
  return { table, data, add };
}

function entry(name, type, { right = NONE, child = NONE, first, length }) {
  const links = join(u16(name.length * 2 + 2), [[type, 1]], u32(NONE, right, child));
  return join(padded(wide(name), 64), links, Buffer.alloc(36), u32(first, length, 0));
}

/** A compound file with these streams, of which a plain object is a folder. Its directory and allocation table come last. */
export function compoundOf(streams) {
  const [large, small] = [allocator(512), allocator(64)];
  const entries = [];
  /** Gives the id of the folder's first entry. */
  function add(folder) {
    let right = NONE;
    for (const [name, bytes] of Object.entries(folder).toReversed()) {
      const { length } = bytes;
      const fields =
        length === undefined
          ? { child: add(bytes), first: 0, length: 0 }
          : { first: (length < 4096 ? small : large).add(bytes), length };
      right = entries.push(entry(name, length === undefined ? 1 : 2, { right, ...fields }));
    }
    return right;
  }
  const child = add(streams);
  const store = join(small.data);
  const root = entry('Root Entry', 5, { child, first: large.add(store), length: store.length });
  const smallTable = large.add(u32(...small.table));
  const directory = large.add(join(root, entries));
  const table = padded(Buffer.from(Uint32Array.from(large.table).buffer), 512);
  const ids = Array.from({ length: table.length / 512 }, (_, index) => large.table.length + index);
  const more = ids.slice(109);
  const header = join(
    Buffer.from('d0cf11e0a1b11ae1', 'hex'),
    Buffer.alloc(16),
    u16(0x3e, 3, 0xfffe, 9, 6, 0, 0, 0),
    u32(0, ids.length, directory, 0, 4096, smallTable, 1),
    more.length > 0 ? u32(ids.at(-1) + 1, 1) : u32(END, 0),
    u32(...ids.slice(0, 109)),
  );
  return join(padded(header, 512), large.data, table, padded(u32(...more), 512));
}
