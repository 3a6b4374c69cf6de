import extractor from '@iscc-kit/extractor-pdfium';
import { DEFAULT_LIMITS } from '@iscc-kit/registry';
import { describeWith, isccError, readShared } from '@iscc-kit/testing';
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

const HELLO = showing('(Hello)');
const drawn = (content, options) => extrasOf(pdfOf([stream(`${HELLO} ${content}`)], options));
const namesOf = (extras) => extras.map(({ kind, what }) => what ?? kind);
const pixelsOf = (extras) => extras.map(({ raster }) => [...raster.data]);

const image = (data, entries = '/ColorSpace /DeviceRGB') =>
  stream(data, `/Subtype /Image /Width 2 /Height 1 /BitsPerComponent 8 ${entries}`);
const RED_BLUE = '\xff\0\0\0\0\xff';
const holding = (...more) => ({ resources: '/XObject << /A 7 0 R /B 8 0 R >>', more });
const form = (content) => stream(content, '/Subtype /Form /BBox [0 0 300 100]');

describe('pictures', () => {
  test('come in order, also from forms and inline, at their own size', async () => {
    const inline = 'BI /W 1 /H 1 /BPC 8 /CS /G /F /AHx ID 80> EI';
    const content = `100 20 30 30 re W n 0 50 -50 0 150 10 cm /B Do ${inline}`;
    expect(pixelsOf(await drawn(content, holding(image(RED_BLUE), form('/A Do'))))).toEqual([
      [255, 0, 0, 255, 0, 0, 255, 255],
      [128, 128, 128, 255],
    ]);
  });

  test('have their mask applied', async () => {
    const masked = image(RED_BLUE, '/ColorSpace /DeviceRGB /SMask 8 0 R');
    const mask = image('\xff\0', '/ColorSpace /DeviceGray');
    const [pixels] = pixelsOf(await drawn('/A Do', holding(masked, mask)));
    expect([...pixels.slice(0, 4), pixels[7]]).toEqual([255, 0, 0, 255, 0]);
  });

  test('stay bytes if they are plain JPEG', async () => {
    const jpeg = image('\xff\xd8\xff', '/ColorSpace /DeviceRGB /Filter /DCTDecode');
    expect(await drawn('/A Do', holding(jpeg))).toEqual([
      { kind: 'picture', bytes: Uint8Array.of(0xff, 0xd8, 0xff) },
    ]);
  });

  test("are an error if they can't be decoded, or are over the limit", async () => {
    const broken = image('nothing', '/ColorSpace /DeviceRGB /Filter /JPXDecode');
    await expect(drawn('/A Do', holding(broken))).rejects.toEqual(isccError('UNSUPPORTED'));
    const pdf = pdfOf([stream('/A Do')], holding(image(RED_BLUE)));
    await expect(extrasOf(pdf, { pixels: 1 })).rejects.toEqual(isccError('LIMIT_EXCEEDED'));
  });
});

describe('drawings', () => {
  const bars = Array.from({ length: 20 }, (_, at) => `${100 + 2 * at} 10 1 30 re f`).join(' ');

  test.each([
    ['rules', '10 10 m 200 10 l S 10 10 100 30 re S'],
    ['an underline', '20 47 30 0.6 re f'],
    ['a bullet', '10 50 3 3 re f'],
    ['a white cell', '1 g 100 10 50 20 re f'],
  ])('leave out %s', async (_, content) => expect(await drawn(content)).toEqual([]));

  test.each([
    ['a tick', '10 12 m 12 10 l 15 15 l S'],
    ['a signature', '10 10 m 20 40 30 0 60 20 c S'],
    ['a bar', '100 10 20 60 re f'],
    ['a barcode', bars],
    ['words painted over', '1 g 18 48 40 14 re f'],
  ])('include %s', async (_, content) => {
    expect(namesOf(await drawn(content))).toEqual(['drawings']);
  });

  test('are the same however they are written, and differ by their shape', async () => {
    const line = await drawn('2 w 20 20 m 60 40 l S');
    const scaled = holding(form('10 10 m 30 20 l S'));
    expect(await drawn('2 0 0 2 0 0 cm /A Do', scaled)).toEqual(line);
    expect(await extrasOf(pdfOf([deflated('2 w 20.001 20 m 60 40 l S')]))).toEqual(line);
    expect(await drawn('2 w 20 20 m 60 41 l S')).not.toEqual(line);
  });

  test('include what a pattern holds', async () => {
    const entries = '/PatternType 1 /PaintType 1 /TilingType 1 /BBox [0 0 9 9] /XStep 9 /YStep 9';
    const filled = (cell) =>
      drawn('/Pattern cs /P scn 100 10 50 50 re f', {
        resources: '/Pattern << /P 7 0 R >>',
        more: [stream(cell, `${entries} /Resources << >>`)],
      });
    expect(await filled('0 0 3 3 re f')).not.toEqual(await filled('0 0 5 5 re f'));
  });
});

describe('annotations', () => {
  // The resources are the page's last entry, so closing them makes room for another.
  const annotated = (entries, catalog = '') =>
    drawn('', {
      resources: '>> /Annots [7 0 R] /Unused <<',
      catalog,
      more: [`<< /Type /Annot /Rect [100 10 200 60] ${entries} >>`],
    });

  test("a field gives its value, even if the form doesn't list it", async () => {
    const field = '/Subtype /Widget /FT /Tx /T (Sum) /V (-12)';
    const expected = [{ kind: 'text', what: 'form values', text: 'Sum: -12' }];
    expect(await annotated(field, '/AcroForm << /Fields [7 0 R] >>')).toEqual(expected);
    expect(await annotated(field)).toEqual(expected);
  });

  test('a list gives each of its choices', async () => {
    const list = '/Subtype /Widget /FT /Ch /Ff 2097152 /T (Pick) /Opt [(a) (b) (c)] /V [(a) (c)]';
    const [value] = await annotated(list, '/AcroForm << /Fields [7 0 R] >>');
    expect(value).toEqual({ kind: 'text', what: 'form values', text: 'Pick: a, c' });
  });

  test('a pinned file is an attachment', async () => {
    const pinned = '/Subtype /FileAttachment /FS << /F (a) /EF << /F 6 0 R >> >>';
    const [{ what, bytes }] = await annotated(pinned);
    expect([what, Buffer.from(bytes).toString()]).toEqual(['attachments', `${HELLO} `]);
  });

  test('a note gives its words, and a link its target', async () => {
    expect(await annotated('/Subtype /Text /Contents (Paid)')).toContainEqual({
      kind: 'text',
      what: 'comments',
      text: 'Paid',
    });
    expect(await annotated('/Subtype /Link /A << /S /URI /URI (a.html) >>')).toEqual([
      { kind: 'markup', what: 'links', text: 'a.html' },
    ]);
  });

  test('ink differs by its strokes, and not by its date', async () => {
    const ink = (end, date) =>
      annotated(`/Subtype /Ink /C [0 0 1] /M (D:${date}) /InkList [[110 20 190 ${end}]]`);
    const first = await ink(50, 2020);
    expect(namesOf(first)).toEqual(['annotations']);
    expect(await ink(50, 2021)).toEqual(first);
    expect(await ink(40, 2020)).not.toEqual(first);
  });
});

test('an attachment is given unpacked', async () => {
  const catalog = '/Names << /EmbeddedFiles << /Names [(a) << /F (a) /EF << /F 7 0 R >> >>] >> >>';
  expect(await drawn('', { catalog, more: [deflated('AB')] })).toEqual([
    { kind: 'data', what: 'attachments', bytes: Uint8Array.of(65, 66) },
  ]);
});

test.each([
  ['signatures', '/Fields [7 0 R]', '<< /FT /Sig /T (a) /V << /Contents (AB) >> >>'],
  ['form data', '/Fields [] /XFA [(template) 6 0 R (datasets) 7 0 R]', deflated('AB')],
  ['form data', '/Fields [] /XFA 7 0 R', deflated('AB')],
])('a form gives its %s: %s', async (what, entries, object) => {
  expect(await drawn('', { catalog: `/AcroForm << ${entries} >>`, more: [object] })).toEqual([
    { kind: 'data', what, bytes: Uint8Array.of(65, 66) },
  ]);
});

describeWith('shared', 'real files', () => {
  test('a text with a table has no extras', async () => {
    expect(await extrasOf(readShared('vectors/documents/report.pdf'))).toEqual([]);
  });
});

describe('figures', () => {
  const marksOf = async (content) =>
    (await extrasOf(pdfOf([stream(`BT /Latin 12 Tf 20 50 Td ${content} ET`)]))).map(
      ({ what, text }) => `${what}: ${text}`,
    );

  test.each([
    ['(Rent) Tj 100 0 Td (9.50) Tj', ['table columns: 5: 9.50']],
    ['(Rent) Tj 172 0 Td (EUR 9.50) Tj', ['table columns: 8: EUR9.50']],
    ['(Rent 9.50) Tj 100 0 Td (Paid in 2020) Tj 0 -14 Td (102) Tj', []],
    ['(10) Tj /Latin 8 Tf 4 Ts (2) Tj', ['raised and lowered digits: 10^2']],
    ['(10) Tj /Latin 8 Tf 13.4 -2 Td (2) Tj', ['raised and lowered digits: 10_2']],
  ])('in %s', async (content, expected) => {
    expect(await marksOf(content)).toEqual(expected);
  });
});
