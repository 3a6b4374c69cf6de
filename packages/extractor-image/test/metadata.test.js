import sharp from 'sharp';
import { extract } from './extract.js';
import { pngOf } from './files.js';

const blank = () => sharp({ create: { width: 8, height: 8, channels: 3, background: 'teal' } });
const latin1 = (text) => Buffer.from(text, 'latin1');
const bigEndian = (value, size) => Buffer.from(value.toString(16).padStart(2 * size, '0'), 'hex');

function segment(marker, ...parts) {
  const body = Buffer.concat(parts);
  return Buffer.concat([Buffer.of(0xff, marker), bigEndian(body.length + 2, 2), body]);
}

const packet = (properties) =>
  `<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:iscc="http://purl.org/iscc/schema/">
  ${properties}</rdf:Description></rdf:RDF></x:xmpmeta>`;
const xmp = (properties) =>
  segment(0xe1, latin1('http://ns.adobe.com/xap/1.0/\0'), Buffer.from(packet(properties)));

function iptc(dataset, value) {
  const data = Buffer.concat([Buffer.of(0x1c, 2, dataset), bigEndian(value.length, 2), value]);
  return segment(
    0xed,
    latin1('Photoshop 3.0\x008BIM\x04\x04\0\0'),
    bigEndian(data.length, 4),
    data,
  );
}

function xpTitle(text) {
  const value = Buffer.from(`${text}\0`, 'utf16le');
  const start = latin1('Exif\0\0MM\0*\0\0\0\x08\0\x01\x9c\x9b\0\x01');
  return segment(0xe1, start, bigEndian(value.length, 4), bigEndian(26, 4), Buffer.alloc(4), value);
}

async function extractJpeg(segments) {
  const jpeg = await blank().jpeg().toBuffer();
  return extract(Buffer.concat([jpeg.subarray(0, 2), ...segments, jpeg.subarray(2)]));
}

/** A packet that names a second one, and that one's pieces in reverse order. */
function extendedXmp(properties, named = 'A'.repeat(32)) {
  const text = Buffer.from(packet(properties));
  const piece = (start, end) =>
    segment(
      0xe1,
      latin1(`http://ns.adobe.com/xmp/extension/\0${'A'.repeat(32)}`),
      bigEndian(text.length, 4),
      bigEndian(start, 4),
      text.subarray(start, end),
    );
  const note = `<HasExtendedXMP xmlns="http://ns.adobe.com/xmp/note/">${named}</HasExtendedXMP>`;
  return [xmp(note), piece(100), piece(0, 100)];
}

const LANGUAGES = `<dc:title><rdf:Alt><rdf:li xml:lang="de">Katze</rdf:li>
  <rdf:li xml:lang="x-default">Cat</rdf:li></rdf:Alt></dc:title>`;
const TITLE = '<dc:title>XMP</dc:title>';
const STRUCT = '<dc:title rdf:parseType="Resource"><dc:a>b</dc:a></dc:title>';

test.each([
  ['iscc:name', 'Own', [xmp(`${TITLE}<iscc:name>Own</iscc:name>`)]],
  ['the default language alone', 'Cat', [xmp(LANGUAGES)]],
  ['a second packet', 'XMP', [xmp(''), xmp(TITLE)]],
  ['the first of two packets', 'XMP', [xmp(TITLE), xmp(LANGUAGES)]],
  ['extended XMP', 'XMP', extendedXmp(TITLE)],
  ['IPTC before stale extended XMP', 'IPTC', [...extendedXmp(TITLE, 'B'), iptc(5, latin1('IPTC'))]],
  ['XMP before IPTC', 'XMP', [iptc(105, latin1('IPTC')), xmp(TITLE)]],
  ['IPTC before EXIF', 'IPTC', [xpTitle('EXIF'), iptc(5, latin1('IPTC'))]],
  ['Latin-1 IPTC', 'Café', [iptc(105, latin1('Café'))]],
  ['UTF-8 IPTC', 'Гавань', [iptc(85, Buffer.from('Гавань'))]],
  ['XPTitle', '猫 😀', [xpTitle('猫 😀')]],
  ['what follows a struct', 'EXIF', [xpTitle('EXIF'), xmp(STRUCT)]],
  ['markup', 'A & B', [iptc(5, latin1('<i>A</i>\n&amp; B'))]],
])('the name from %s', async (_, name, segments) => {
  expect(await extractJpeg(segments)).toMatchObject({ metadata: { name }, warnings: [] });
});

test.each([
  ['XPTitle', xpTitle('a\ud800b')],
  ['XMP', xmp('<dc:title>')],
  ['EXIF', segment(0xe1, latin1('Exif\0\0MM\0*\0\0\xff\xff'))],
])('bad %s costs nothing else', async (part, bad) => {
  expect(await extractJpeg([bad, iptc(80, latin1('Ann'))])).toMatchObject({
    content: { mode: 'image' },
    metadata: { creator: 'Ann' },
    warnings: [{ code: 'METADATA_SKIPPED', message: expect.stringContaining(part) }],
  });
});

const ALL = packet(`${TITLE}<dc:description>About</dc:description><iscc:meta>data:,x</iscc:meta>`);
const EXPECTED = { name: 'XMP', description: 'About', meta: 'data:,x', width: 8, height: 8 };

test.each(['png', 'webp', 'tiff'])('XMP in a %s', async (format) => {
  const { metadata } = await extract(await blank().withXmp(ALL).toFormat(format).toBuffer());
  expect(metadata).toEqual(EXPECTED);
});

test('XMP in a GIF', async () => {
  const gif = await blank().gif().toBuffer();
  const trailer = Buffer.of(1, ...Array.from({ length: 256 }, (_, i) => 255 - i), 0);
  const parts = [
    gif.subarray(0, -1),
    latin1(`\x21\xff\x0bXMP DataXMP${ALL}`),
    trailer,
    latin1(';'),
  ];
  expect((await extract(Buffer.concat(parts))).metadata).toEqual(EXPECTED);
});

test.each(['iptc', 'IPTC profile', ''])('a raw profile in a PNG may be named %j', async (name) => {
  const png = pngOf(8, 8, `\n${name}\n       8\n1c020500\n03436174\n`, 'Raw profile type iptc');
  expect((await extract(png)).metadata.name).toBe('Cat');
});

describe('the descriptive fields', () => {
  const PLUS = 'xmlns:p="http://ns.useplus.org/ldf/xmp/1.0/"';
  const [URL, IN_XML] = ['https://example.org/?a=1&copy=2', 'https://example.org/?a=1&amp;copy=2'];
  const licensor = (item) => `<p:Licensor ${PLUS}><rdf:Seq>${item}</rdf:Seq></p:Licensor>`;

  test.each([
    [
      'license',
      URL,
      `<r:WebStatement xmlns:r="http://ns.adobe.com/xap/1.0/rights/">${IN_XML}</r:WebStatement>`,
    ],
    [
      'license',
      URL,
      `<c:license xmlns:c="http://creativecommons.org/ns#" rdf:resource="${IN_XML}"/>`,
    ],
    [
      'acquire',
      URL,
      licensor(
        `<rdf:li rdf:parseType="Resource"><p:LicensorURL>${IN_XML}</p:LicensorURL></rdf:li><rdf:li p:LicensorURL="b"/>`,
      ),
    ],
    ['acquire', URL, licensor(`<rdf:li><rdf:Description p:LicensorURL="${IN_XML}"/></rdf:li>`)],
    [
      'rights',
      '© Jo <jo@example.org>',
      '<dc:rights><rdf:Alt><rdf:li xml:lang="de">Nein</rdf:li><rdf:li xml:lang="x-default">© Jo &lt;jo@example.org></rdf:li></rdf:Alt></dc:rights>',
    ],
    [
      'identifier',
      'urn:a',
      '<x:Identifier xmlns:x="http://ns.adobe.com/xap/1.0/"><rdf:Bag><rdf:li rdf:parseType="Resource"><rdf:value>urn:a</rdf:value></rdf:li></rdf:Bag></x:Identifier>',
    ],
    [
      'language',
      'en, de',
      '<dc:language><rdf:Bag><rdf:li>en</rdf:li><rdf:li>de</rdf:li></rdf:Bag></dc:language>',
    ],
  ])('%s from XMP, case %#', async (field, value, properties) => {
    expect((await extractJpeg([xmp(properties)])).metadata[field]).toBe(value);
  });

  test('from IPTC and the Exif directory', async () => {
    const first = '\0\x01\x87\x69\0\x04\0\0\0\x01\0\0\0\x1a\0\0\0\0';
    const inner = '\0\x01\xa4\x20\0\x02\0\0\0\x04abc\0\0\0\0\0';
    const exif = segment(0xe1, latin1(`Exif\0\0MM\0*\0\0\0\x08${first}${inner}`));
    expect((await extractJpeg([exif])).metadata.identifier).toBe('abc');
    expect((await extractJpeg([iptc(135, latin1('fr'))])).metadata.language).toBe('fr');
  });

  test('from an SVG as Inkscape writes it', async () => {
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8" xmlns:cc="http://web.resource.org/cc/"
      xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
      <metadata><rdf:RDF><cc:Work rdf:about=""><cc:license rdf:resource="${IN_XML}"/><dc:language/>
      <dc:rights> <cc:Agent><dc:title>Jo</dc:title></cc:Agent> </dc:rights></cc:Work></rdf:RDF></metadata></svg>`;
    const { metadata } = await extract(Buffer.from(svg));
    expect(metadata).toEqual({ license: URL, rights: 'Jo', width: 8, height: 8 });
  });
});
