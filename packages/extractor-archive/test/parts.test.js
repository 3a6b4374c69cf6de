import { readFileSync } from 'node:fs';
import { crc32, deflateRawSync, gzipSync } from 'node:zlib';
import { DEFAULT_LIMITS } from '@iscc-kit/registry';
import { seededBytes } from '@iscc-kit/testing';
import { tarOf, warcOf, zipOf } from '@iscc-kit/testing/archives';
import archive from '../dist/index.js';

function fileOf(bytes, name, pieceSize) {
  return {
    name,
    size: bytes.length,
    head: bytes.subarray(0, 2 ** 16),
    read: async (offset, length) => bytes.subarray(offset, offset + length),
    async *stream() {
      // As in a real file, a piece is only good until the next.
      const piece = Buffer.alloc(pieceSize);
      for (let at = 0; at < bytes.length; at += pieceSize)
        yield piece.subarray(0, bytes.copy(piece, 0, at, at + pieceSize));
    },
  };
}

/** `[name, content or error code]` for each part, and then the code with which the list ends, if any. */
async function partsIn(bytes, { name, pieceSize = 1000, ...options } = {}) {
  const file = fileOf(bytes, name, pieceSize);
  const mediaType = archive.sniff(file);
  const { parts } = await archive.extract(file, { mediaType, limits: DEFAULT_LIMITS, ...options });
  const found = [];
  try {
    for await (const part of parts()) {
      const pieces = [];
      try {
        for await (const piece of part.stream()) pieces.push(Buffer.from(piece));
        found.push([part.name, Buffer.concat(pieces).toString('latin1')]);
      } catch (error) {
        found.push([part.name, error.code]);
      }
    }
  } catch (error) {
    found.push(error.code);
  }
  return found;
}

const MEMBERS = ['a.txt', 'd/b.bin', 'c'].map((name, at) => [
  name,
  seededBytes(name, 300 + 500 * at).toString('latin1'),
]);
const asBytes = (members) => members.map(([name, text]) => [name, Buffer.from(text, 'latin1')]);
const asResponses = (members) =>
  asBytes(members).map(([name, body]) => [`http://x/${name}`, 'A: b', body]);

/** As a writer that can't seek leaves it, up to its index. */
function streamedZipOf(members) {
  const entries = members.flatMap(([name, content]) => {
    const [header, descriptor, packed] = [
      Buffer.alloc(30),
      Buffer.alloc(16),
      deflateRawSync(content),
    ];
    header.write('PK\x03\x04\x14\0\x08\0\x08');
    header.writeUInt16LE(name.length, 26);
    [0x08074b50, crc32(content), packed.length, content.length].forEach((value, at) =>
      descriptor.writeUInt32LE(value, 4 * at),
    );
    return [header, Buffer.from(name), packed, descriptor];
  });
  return Buffer.concat(entries);
}

const FORMATS = [
  ['ZIP', zipOf(Object.fromEntries(asBytes(MEMBERS)))],
  ['ZIP64', zipOf(Object.fromEntries(asBytes(MEMBERS)), { zip64: true })],
  ['tar', tarOf(asBytes(MEMBERS))],
  ['a packed tar', gzipSync(tarOf(asBytes(MEMBERS)))],
  ['WARC', warcOf(asResponses(MEMBERS))],
  ['a packed WARC', warcOf(asResponses(MEMBERS), { packed: true })],
];

const withoutHost = (found) =>
  found.map((one) => (Array.isArray(one) ? [one[0].replace('http://x/', ''), one[1]] : one));

describe.each(FORMATS)('%s', (format, bytes) => {
  test.each([7, 512, 2 ** 20])('gives its files, read in pieces of %i bytes', async (pieceSize) => {
    expect(withoutHost(await partsIn(bytes, { pieceSize }))).toEqual(MEMBERS);
  });

  test('wherever it is cut, it gives only whole files, more for a later cut, and then fails', async () => {
    let most = 0;
    // The last bytes of tar and WARC are only padding.
    const end = bytes.length - ({ tar: 512, WARC: 4 }[format] ?? 0);
    for (let size = 600; size < end; size += 37) {
      const found = withoutHost(await partsIn(bytes.subarray(0, size)));
      expect([size, found.at(-1)]).toEqual([size, 'FILE_DAMAGED']);
      const whole = found.slice(0, -1).filter(([, content]) => content !== 'FILE_DAMAGED');
      expect(whole).toEqual(MEMBERS.slice(0, whole.length));
      expect(whole.length).toBeGreaterThanOrEqual(most);
      most = whole.length;
    }
    expect(most).toBeGreaterThanOrEqual(2);
  });
});

test('a cut ZIP that states its sizes after the data gives its whole files', async () => {
  expect(await partsIn(streamedZipOf(asBytes(MEMBERS)).subarray(0, -20))).toEqual([
    ...MEMBERS.slice(0, 2),
    'FILE_DAMAGED',
  ]);
});

test('a tar that is cut between two files fails', async () => {
  expect(await partsIn(tarOf([['a', 'one']]).subarray(0, 1024))).toEqual([
    ['a', 'one'],
    'FILE_DAMAGED',
  ]);
});

test("a tar's folders, links and macOS attributes are no parts, and a sparse file is an error", async () => {
  const members = [
    ['d/', '', '5'],
    ['link', '', '2'],
    ['._a', '\0\x05\x16\x07rest'],
    ['._own', 'mine'],
    ['sparse', 'data', 'S'],
    ['empty', ''],
  ];
  expect(await partsIn(tarOf(members))).toEqual([
    ['._own', 'mine'],
    ['sparse', 'UNSUPPORTED'],
    ['empty', ''],
  ]);
});

test('a bad, locked or oddly packed entry of a ZIP costs only itself', async () => {
  const zip = zipOf({
    bad: { content: 'text', crc: 1 },
    locked: { content: 'text', flags: 1 },
    lzma: { content: 'text', method: 14 },
    'd/': '',
    '__MACOSX/._good': 'x',
    good: 'text',
  });
  expect(await partsIn(zip)).toEqual([
    ['bad', 'FILE_DAMAGED'],
    ['locked', 'FILE_ENCRYPTED'],
    ['lzma', 'UNSUPPORTED'],
    ['good', 'text'],
  ]);
});

test('Deflate64, as 7-Zip packs it, with a match from over 32 KiB back', async () => {
  const digits = Array.from({ length: 500 }, (_, at) => at * at).join();
  const zip = readFileSync(new URL('deflate64.zip', import.meta.url));
  expect(await partsIn(zip)).toEqual([['far.txt', digits + ' '.repeat(40_000) + digits]]);
});

test.each([
  ['Windows', 'B\x81ro\\a', undefined, 'Büro/a'],
  ['Russian Windows', '\x8c\xa8\xe0xyz', 'ibm866', 'Мирxyz'],
  ['macOS', 'Bu\xcc\x88ro', undefined, 'Bu\u0308ro'],
])('a name as %s writes it', async (_, stored, encoding, expected) => {
  const zip = Buffer.from(
    zipOf({ '######': 'x' }).toString('latin1').replaceAll('######', stored),
    'latin1',
  );
  expect(await partsIn(zip, { encoding })).toEqual([[expected, 'x']]);
});

test('gzip of several members, also where one ends with a piece, and with padding', async () => {
  const [first, second] = [gzipSync('one '), gzipSync('two')];
  const bytes = Buffer.concat([first, second, Buffer.alloc(100)]);
  for (const pieceSize of [first.length, 1000])
    expect(await partsIn(bytes, { name: 'a.txt.gz', pieceSize })).toEqual([['a.txt', 'one two']]);
});

test('a cut gzip fails with its file', async () => {
  const cut = gzipSync(seededBytes('cut', 5000)).subarray(0, -100);
  expect(await partsIn(cut, { name: 'a.gz' })).toEqual([['a', 'FILE_DAMAGED'], 'FILE_DAMAGED']);
});

test('a response is read as a browser would save it', async () => {
  const packed = gzipSync('Hello');
  const chunked = Buffer.concat([
    Buffer.from(`${packed.length.toString(16)}\r\n`),
    packed,
    Buffer.from('\r\n0\r\n\r\n'),
  ]);
  const warc = warcOf([
    ['http://x/a', 'Content-Encoding: gzip\r\nTransfer-Encoding: chunked', chunked],
    ['http://x/unpacked', 'Content-Encoding: gzip', 'Hello'],
    ['http://x/short', 'A: b', 'Hel', 'WARC-Truncated: length\r\n'],
    ['http://x/br', 'Content-Encoding: br', 'xx'],
  ]);
  expect((await partsIn(warc)).map(([, content]) => content)).toEqual([
    'Hello',
    'Hello',
    'FILE_DAMAGED',
    'UNSUPPORTED',
  ]);
});
