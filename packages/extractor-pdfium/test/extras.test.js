import { createHash } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import extractor from '@iscc-kit/extractor-pdfium';
import { DEFAULT_LIMITS } from '@iscc-kit/registry';
import { deflated, pdfOf, showing, stream } from '@iscc-kit/testing/pdf';

async function extrasOf(bytes, limits) {
  const { extras } = await extractor.extract(
    { bytes: async () => bytes },
    { signal: new AbortController().signal, limits: { ...DEFAULT_LIMITS, ...limits } },
  );
  const all = [];
  for await (const extra of extras()) all.push(extra);
  return all;
}

/** The names under which the extras of two files differ. */
async function differences(...files) {
  const [one, other] = [{}, {}];
  for (const [at, byName] of [one, other].entries()) {
    for (const { what = 'pictures', text, bytes, raster } of await extrasOf(files[at]))
      byName[what] += createHash('sha1')
        .update(text ?? bytes ?? raster.data)
        .digest('hex');
  }
  return Object.keys({ ...one, ...other }).filter((what) => one[what] !== other[what]);
}

const HELLO = showing('(Hello)');
const drawing = (content, options) => pdfOf([stream(`${HELLO} ${content}`)], options);
const having = (options) => drawing('', options);
/** The resources are the page's last entry, so closing them makes room for others. */
const onPage = (entries) => ({ resources: `>> ${entries} /Unused <<` });
const annotated = (entries) => having(onPage(`/Annots [<< /Rect [100 10 200 60] ${entries} >>]`));
const attached = (file) =>
  having({
    catalog: '/Names << /EmbeddedFiles << /Names [(a) << /EF << /F 7 0 R >> >>] >> >>',
    more: [file],
  });
const xmp = (fields) =>
  `<x:xmpmeta xmlns:x="adobe:ns:meta/" xmlns:xmp="http://ns.adobe.com/xap/1.0/">${fields}</x:xmpmeta>`;

const image = (data, entries = '/ColorSpace /DeviceRGB') =>
  stream(data, `/Subtype /Image /Width 2 /Height 1 /BitsPerComponent 8 ${entries}`);
const RED_BLUE = '\xff\0\0\0\0\xff';
const holding = (first, second = '<< >>') => ({
  resources: '/XObject << /A 7 0 R /B 8 0 R >>',
  more: [first, second],
});
const form = (content) => stream(content, '/Subtype /Form /BBox [0 0 300 100]');

test.each([
  [
    'a content stream that draws the same',
    drawing('2 w 20 20 m 60 40 l S'),
    pdfOf([deflated(`q ${HELLO} Q 2 0 0 2 0 0 cm 10 10 m 30 20 l S`)]),
  ],
  ['compression', attached(stream('AB')), attached(deflated('AB'))],
  [
    'compression around a picture',
    drawing('/A Do', holding(image(RED_BLUE))),
    drawing(
      '/A Do',
      holding(
        image(
          deflateSync(Buffer.from(RED_BLUE, 'latin1')).toString('latin1'),
          '/ColorSpace /DeviceRGB /Filter [/FlateDecode]',
        ),
      ),
    ),
  ],
  [
    'the numbers and order of objects, and unused ones',
    having({ catalog: '/A 7 0 R /B << /C 1.0 >>', more: ['<< /D true >>'] }),
    having({ catalog: '/B 7 0 R /A 8 0 R', more: ['<< /C 1 >>', '<< /D true >>', '(old)'] }),
  ],
  [
    'the spelling of a string',
    having({ info: '/Title (\\101\\(\\n\\\n)' }),
    having({ info: '/Title <41 28 0a>' }),
  ],
  [
    'save times, the producer and the id',
    ...[1, 2].map((n) =>
      having({
        info: `/ModDate (D:202${n}) /Producer (P${n})`,
        xmp: xmp(`<xmp:ModifyDate>202${n}</xmp:ModifyDate><a xmp:MetadataDate="202${n}"/>`),
        trailer: `/ID [(${n}) (${n})]`,
      }),
    ),
  ],
])('harmless: %s', async (_, one, other) => {
  expect(await differences(one, other)).toEqual([]);
});

const LAYERS = {
  catalog: '/OCProperties << /OCGs [7 0 R] /D << /OFF [7 0 R] >> >>',
  resources: '/Properties << /L 7 0 R >>',
  more: ['<< /Type /OCG /Name (Answers) >>'],
};

test.each([
  [
    'the colour of small print',
    (n) => drawing(`${n / 4} g BT /Latin 2 Tf 9 9 Td (x) Tj ET`),
    'pages',
  ],
  ['a hairline', (n) => drawing(`0 w 10 10 m 50 1${n} l 90 19 l S`), 'pages'],
  ['a covered shape', (n) => drawing(`200 10 ${n} 5 re f 1 g 190 0 50 50 re f`), 'pages'],
  ['text outside the page', (n) => drawing(`BT /Latin 9 Tf 400 9 Td (${n}) Tj ET`), 'pages'],
  ['a blank page', (n) => pdfOf([stream(HELLO), ...Array(n).fill(stream(''))]), 'pages'],
  ['rotation', (n) => having(onPage(`/Rotate ${180 * n}`)), 'pages'],
  ['a hidden layer', (n) => drawing(`/OC /L BDC ${n / 4} g 9 9 9 9 re f EMC`, LAYERS), 'pages'],
  [
    'a detail of a page that is too large to draw',
    (n) => drawing(`9 9 0.00${n} 9 re f`, onPage('/MediaBox [0 0 14400 14400]')),
    'pages',
  ],
  [
    'a picture that draws the same',
    (n) => drawing('q 0 0 0 0 re W n /A Do Q', holding(image(`${n}\0\0\0\0\0`))),
    'pages',
    'pictures',
  ],
  [
    'a link',
    (n) => annotated(`/Subtype /Link /A << /S /URI /URI (${n}) >>`),
    'links or annotations',
  ],
  ['a comment', (n) => annotated(`/Subtype /Text /Contents (${n})`), 'links or annotations'],
  [
    'a form value',
    (n) => having({ catalog: `/AcroForm << /Fields [<< /FT /Tx /V (${n}) >>] >>` }),
    'form values',
  ],
  [
    'XFA',
    (n) => having({ catalog: '/AcroForm << /XFA 7 0 R >>', more: [deflated(`${n}`)] }),
    'form values',
  ],
  ['an attachment', (n) => attached(deflated(`${n}`)), 'attachments'],
  [
    'a bookmark',
    (n) => having({ catalog: `/Outlines << /First << /Title (${n}) >> >>` }),
    'bookmarks',
  ],
  [
    'a script',
    (n) => having({ catalog: `/Names << /JavaScript << /Names [(a) << /JS (${n}) >>] >> >>` }),
    'scripts',
  ],
  ['an entry of its own', (n) => having({ info: `/Client (${n})` }), 'metadata'],
  ['XMP', (n) => having({ xmp: xmp(`<xmp:Rating>${n}</xmp:Rating>`) }), 'metadata'],
  [
    'an entry that we know nothing of',
    (n) => having({ catalog: `/Secret ${n === 1}` }),
    'settings',
  ],
  ['data behind the end', (n) => Buffer.concat([having(), Buffer.from(`%${n}`)]), 'bytes'],
  [
    'anything, if it is signed',
    (n) =>
      having({
        catalog: '/AcroForm << /Fields [<< /V << /ByteRange [0 1] >> >>] >>',
        info: `/ModDate (${n})`,
      }),
    'signed bytes',
  ],
  [
    'anything, if an object is missing',
    (n) => having({ catalog: '/A 99 0 R', info: `/ModDate (${n})` }),
    'bytes',
  ],
])('a PDF differs by %s', async (_, build, ...expected) => {
  expect(await differences(build(1), build(2))).toEqual(expected);
});

describe('pictures', () => {
  const picturesOf = async (pdf, limits) =>
    (await extrasOf(pdf, limits))
      .filter(({ kind }) => kind === 'picture')
      .map(({ raster, bytes }) => [...(raster?.data ?? bytes)]);

  test('come in order, also from forms and inline, at their own size', async () => {
    const inline = 'BI /W 1 /H 1 /BPC 8 /CS /G /F /AHx ID 80> EI';
    const content = `100 20 30 30 re W n 0 50 -50 0 150 10 cm /B Do ${inline}`;
    expect(await picturesOf(drawing(content, holding(image(RED_BLUE), form('/A Do'))))).toEqual([
      [255, 0, 0, 255, 0, 0, 255, 255],
      [128, 128, 128, 255],
    ]);
  });

  test('have their mask applied', async () => {
    const masked = image(RED_BLUE, '/ColorSpace /DeviceRGB /SMask 8 0 R');
    const mask = image('\xff\0', '/ColorSpace /DeviceGray');
    const [pixels] = await picturesOf(drawing('/A Do', holding(masked, mask)));
    expect([...pixels.slice(0, 4), pixels[7]]).toEqual([255, 0, 0, 255, 0]);
  });

  test('stay bytes if they are plain JPEG', async () => {
    const jpeg = image('\xff\xd8\xff', '/ColorSpace /DeviceRGB /Filter /DCTDecode');
    expect(await picturesOf(drawing('/A Do', holding(jpeg)))).toEqual([[0xff, 0xd8, 0xff]]);
  });

  test("aren't listed if they can't be decoded or are over the limit, and still count", async () => {
    const broken = (data) =>
      drawing('/A Do', holding(image(data, '/ColorSpace /DeviceRGB /Filter /JPXDecode')));
    expect(await picturesOf(broken('a'))).toEqual([]);
    expect(await picturesOf(drawing('/A Do', holding(image(RED_BLUE))), { pixels: 1 })).toEqual([]);
    expect(await differences(broken('a'), broken('b'))).toContain('pictures');
  });
});
