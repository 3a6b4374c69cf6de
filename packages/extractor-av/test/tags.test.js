/** The expected values are what TagLib 1.13 reads from such tags, unless a test says otherwise. */
import { deflateSync } from 'node:zlib';
import { seededBytes } from '@iscc-kit/testing';
import { readMetadata } from '../dist/metadata.js';
import { fileOf } from './media.js';

/** Strings are Latin-1. */
const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part, 'latin1')));
const big = (value, length = 4) =>
  Array.from({ length }, (_, at) => value >> (8 * (length - 1 - at)));
const little = (value, length) => big(value, length).toReversed();
const syncSafe = (value) => [21, 14, 7, 0].map((shift) => (value >> shift) & 127);
const utf8 = (text) => Buffer.from(text);
const utf16 = (text) => Buffer.from(text, 'utf16le');

const wide = (text) => bytes([1], utf16(`\ufeff${text}`));
const unsynchronise = (data) => bytes(data.toString('latin1').replaceAll('\xff', '\xff\0'));
const frame2 = (id, body) => bytes(id, big(body.length, 3), body);
const frame3 = (id, body, flags = 0) => bytes(id, big(body.length), [0, flags], body);
const frame4 = (id, body, flags = 0) => bytes(id, syncSafe(body.length), [0, flags], body);
function id3(version, flags, ...frames) {
  return bytes('ID3', [version, 0, flags], syncSafe(bytes(...frames).length), ...frames);
}
const id3v1 = (title) => bytes('TAG', title.padEnd(125, '\0'));
function ape(name, value) {
  const item = bytes(little(value.length), little(0), name, [0], value);
  return bytes(
    item,
    'APETAGEX',
    little(2000),
    little(item.length + 32),
    little(1),
    '\0'.repeat(12),
  );
}

const chunk = (id, body, order = little) =>
  bytes(id, order(body.length), body, '\0'.repeat(body.length % 2));
const wav = (...chunks) => chunk('RIFF', bytes('WAVE', chunk('data', 'odd'), ...chunks));
const aiff = (id, body) => chunk('FORM', bytes('AIFF', chunk(id, body, big)), big);
const info = (title) => chunk('LIST', bytes('INFO', chunk('INAM', bytes(title, [0]))));

const box = (id, ...parts) => bytes(big(bytes(...parts).length + 8), id, ...parts);
const data = (text) => box('data', big(1), big(0), utf8(text));
const custom = (name, text) =>
  box('----', box('mean', big(0), 'com.apple.iTunes'), box('name', big(0), name), data(text));
const m4a = (...items) => box('moov', box('udta', box('meta', big(0), box('ilst', ...items))));

const comments = (...all) =>
  bytes(little(0), little(all.length), ...all.flatMap((one) => [little(one.length), one]));
const flac = (block) => bytes('fLaC', [0x84], big(block.length, 3), block);
function page(flags, body, isContinued = false) {
  const sizes = [...Array(Math.floor(body.length / 255)).fill(255), body.length % 255];
  if (isContinued) sizes.pop();
  return bytes('OggS\0', [flags], '\0'.repeat(20), [sizes.length, ...sizes], body);
}
const OPUS_TAGS = bytes('OpusTags', comments('PAD='.padEnd(600), 'title=Late'));

function wma(title) {
  const body = bytes(little(title.length, 2), '\0'.repeat(8), title);
  return bytes('\0'.repeat(30), '3&\xb2u'.padEnd(16), little(body.length + 24), little(0), body);
}

const SOUND = '\0'.repeat(200);
const ID3 = id3(3, 0, frame3('TIT2', '\0Two'));
const PICTURE = '\xff\xe0'.repeat(150);
const PACKED = bytes(big(7), deflateSync('\0Packed'));

const read = (demuxer, ...parts) =>
  readMetadata(
    fileOf(bytes(...parts)),
    { mode: 'audio', demuxer, tags: {}, stream: {} },
    new AbortController().signal,
  );

const ID3_TITLES = [
  ['several values', id3(4, 0, frame4('TIT2', '\x03\0One\0Two')), 'One'],
  ['two frames', id3(3, 0, frame3('TIT2', '\0One'), frame3('TIT2', '\0Two')), 'One'],
  ['big-endian text', id3(4, 0, frame4('TIT2', bytes([2], utf16('猫').swap16()))), '猫'],
  ['2.2, unsynchronised', id3(2, 128, unsynchronise(frame2('TT2', wide('ÿes')))), 'ÿes'],
  [
    '2.3, unsynchronised',
    id3(3, 128, unsynchronise(bytes(frame3('APIC', PICTURE), frame3('TIT2', wide('ÿes'))))),
    'ÿes',
  ],
  ['2.4, unsynchronised', id3(4, 128, frame4('TIT2', unsynchronise(wide('ÿes')))), 'ÿes'],
  ['2.4 with plain sizes', id3(4, 0, frame3('APIC', PICTURE), frame4('TIT2', '\0T')), 'T'],
  ['compression', id3(3, 0, frame3('TIT2', PACKED, 128)), 'Packed'],
  [
    'a name of its own',
    id3(3, 0, frame3('TIT2', '\0T'), frame3('TXXX', '\0iscc:name\0A / B')),
    'A / B',
  ],
  ['junk before it', bytes('\0\0\0', ID3), 'Two'],
  ['only padding', id3(3, 0, '\0'.repeat(99)), 'Größe'],
  ['no title', id3(3, 0, frame3('TALB', '\0Album')), undefined],
];

test.each(ID3_TITLES)('ID3v2 before ID3v1, with %s', async (_, tag, name) => {
  const { metadata, warnings } = await read('mp3', tag, SOUND, id3v1('Größe'));
  expect({ metadata, warnings }).toEqual({
    metadata: { name },
    warnings: [],
  });
});

const TITLES = [
  ['APE before ID3v1', 'mp3', bytes(SOUND, ape('Title', utf8('Ä\0B')), id3v1('One')), 'Ä'],
  ['ID3v2 before APE', 'mp3', bytes(ID3, SOUND, ape('Title', 'Ape')), 'Two'],
  ['APE in WavPack', 'wv', bytes(SOUND, ape('TITLE', 'Ape')), 'Ape'],
  ['ID3 before INFO', 'wav', wav(info('Info'), chunk('id3 ', ID3)), 'Two'],
  ['INFO in UTF-8', 'wav', wav(info(utf8('Größe'))), 'Größe'],
  ['ID3 in AIFF', 'aiff', aiff('ID3 ', ID3), 'Two'],
  ["not AIFF's NAME", 'aiff', aiff('NAME', 'Name'), undefined],
  ['the first comment', 'flac', bytes(ID3, flac(comments('Title=A; b', 'TITLE=C'))), 'A; b'],
  [
    'comments over two pages',
    'ogg',
    bytes(
      page(2, 'OpusHead'),
      page(0, OPUS_TAGS.subarray(0, 510), true),
      page(1, OPUS_TAGS.subarray(510)),
    ),
    'Late',
  ],
  ["an item's first value", 'mov', m4a(box('©nam', data('Ä'), data('B'))), 'Ä'],
  ["WMA's description", 'asf', wma(utf16('猫\0')), '猫'],
];

test.each(TITLES)('%s', async (_, demuxer, file, name) => {
  expect(await read(demuxer, file)).toEqual({ metadata: { name }, warnings: [] });
});

test("iscc-sdk's own names in M4A", async () => {
  const items = ['NAME', 'DESCRIPTION', 'META'].map((name) => custom(`ISCC_${name}`, name[0]));
  const { metadata } = await read('mov', m4a(box('©nam', data('Title')), ...items));
  expect(metadata).toEqual({ name: 'N', description: 'D', meta: 'M' });
});

test('text that is not in its encoding costs only its field', async () => {
  const tag = id3(4, 0, frame4('TIT2', '\x03Größe'), frame4('TPE1', '\0AC/DC'));
  expect(await read('mp3', tag, SOUND)).toEqual({
    metadata: { creator: 'AC/DC' },
    warnings: [{ code: 'METADATA_SKIPPED', message: expect.stringContaining('TITLE') }],
  });
});

test('no changed or missing byte makes a tag fail its file', async () => {
  const files = [
    ...ID3_TITLES.map(([, tag]) => ['mp3', tag]),
    ...TITLES.map((row) => row.slice(1)),
  ];
  for (const [demuxer, file] of files) {
    const noise = seededBytes(demuxer, file.length);
    for (let at = 0; at < Math.min(file.length, 120); at++) {
      for (const flawed of [Buffer.from(file).fill(noise[at], at, at + 1), file.subarray(0, at)]) {
        expect(await read(demuxer, flawed)).toHaveProperty('metadata');
      }
    }
  }
});

const ADDRESS = 'https://example.org/?a=1&copy=2';

test.each([
  [
    'acquire',
    'mp3',
    id3(3, 0, frame3('WOAR', 'other'), frame3('WXXX', bytes(wide(''), [0, 0], ADDRESS))),
  ],
  ['acquire', 'mp3', id3(4, 0, frame4('WXXX', '\0Shop\0other'), frame4('WOAR', ADDRESS))],
  ['acquire', 'mp3', id3(2, 0, frame2('WXX', `\0\0${ADDRESS}`))],
  ['license', 'mp3', id3(4, 0, frame4('TXXX', `\0LICENSE\0${ADDRESS}`))],
  ['language', 'mp3', id3(4, 0, frame4('TLAN', `\0${ADDRESS}`))],
  ['rights', 'mp3', id3(3, 0, frame3('TCOP', `\0${ADDRESS}`))],
  ['rights', 'ape', ape('Copyright', ADDRESS)],
  ['rights', 'mov', m4a(box('cprt', data(ADDRESS)))],
  ['license', 'mov', m4a(custom('ISCC_LICENSE', ADDRESS))],
  // As in TagLib 2.
  ['rights', 'wav', wav(chunk('LIST', bytes('INFO', chunk('ICOP', ADDRESS))))],
])('the field %s of %s, case %#', async (field, demuxer, file) => {
  expect((await read(demuxer, file)).metadata).toEqual({ [field]: ADDRESS });
});

test.each([
  [undefined, ['eng'], 'en'],
  ['ger', ['eng'], 'de'],
  ['pt_br', [], 'pt-BR'],
  [undefined, ['und', 'fra'], 'fr'],
  ['English', ['und'], undefined],
  ['en-', [], undefined],
])('a video in %s with streams in %j has the language %s', async (own, languages, expected) => {
  const streams = languages.map((language) => ({ codec_type: 'audio', tags: { language } }));
  const media = { mode: 'video', tags: own ? { LANGUAGE: own } : {}, stream: {}, streams };
  expect((await readMetadata(fileOf(bytes()), media)).metadata.language).toBe(expected);
});

const asfObject = (id, ...parts) =>
  bytes(
    Buffer.from(id.padEnd(32, '0'), 'hex'),
    little(bytes(...parts).length + 24),
    little(0),
    ...parts,
  );

function wmaWithPicture(picture) {
  const name = utf16('WM/Picture\0');
  const value = bytes([3], little(picture.length), utf16('image/png\0\0'), picture);
  const entry = bytes(
    little(0),
    little(name.length, 2),
    little(1, 2),
    little(value.length),
    name,
    value,
  );
  const library = asfObject('941c2344', little(1, 2), entry);
  return asfObject('3026b275', little(1), [1, 2], asfObject('b503bf5f', '\0'.repeat(22), library));
}

test.each([
  ['mp3', id3(3, 0, frame3('APIC', bytes('\x01jpg\0\x03', utf16('\ufeffA\0'), 'picture')))],
  ['ape', ape('Cover Art (Front)', 'front\0picture').fill(2, 4, 5)],
  ['asf', wmaWithPicture('picture')],
])('a cover that ffmpeg overlooks is found in %s', async (demuxer, file) => {
  const { cover } = await read(demuxer, file);
  expect(Buffer.from(await cover()).toString()).toBe('picture');
});
