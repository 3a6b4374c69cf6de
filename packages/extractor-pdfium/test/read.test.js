/** What only this reader does. `tooling/conformance/test/pdf.test.js` has the contract of both. */
import { createHash } from 'node:crypto';
import { constants, deflateSync } from 'node:zlib';
import extractor from '@iscc-kit/extractor-pdfium';
import { DEFAULT_LIMITS } from '@iscc-kit/registry';
import { isccError } from '@iscc-kit/testing';
import { deflated, pdfOf, showing, stream } from '@iscc-kit/testing/pdf';

const extract = (bytes, limits) =>
  extractor.extract(
    { bytes: async () => bytes },
    { signal: new AbortController().signal, limits: { ...DEFAULT_LIMITS, ...limits } },
  );
const textOf = async (bytes) => (await extract(bytes)).content.text.trim();
const lossIn = async (bytes) =>
  (await extract(bytes)).warnings.map(({ message }) => /\((.*)\)/.exec(message)[1]);
const latin1 = (bytes) => bytes.toString('latin1');
const flate = (bytes) => stream(latin1(bytes), '/Filter /FlateDecode');

const HELLO = showing('(Hello)');
const hello = stream(HELLO);
const packed = deflateSync(HELLO);
const misspelt = Buffer.from(
  latin1(deflateSync(HELLO, { level: 0 })).replace('Hello', 'Jello'),
  'latin1',
);

test("text outside the page's box doesn't count", async () => {
  expect(await textOf(pdfOf([stream(`${HELLO} BT /Latin 12 Tf 400 50 Td (Bleed) Tj ET`)]))).toBe(
    'Hello',
  );
});

test.each([
  ['has no checksum', flate(packed.subarray(0, -4))],
  ['stops after a flush', flate(deflateSync(HELLO, { finishFlush: constants.Z_SYNC_FLUSH }))],
  ['states a wrong length', deflated(HELLO).replace(/Length \d+/, 'Length 7')],
  ['is in hex', stream(`${Buffer.from(HELLO).toString('hex')}>`, '/Filter /ASCIIHexDecode')],
  // From Python's base64.a85encode and zlib.compress.
  [
    'is in ASCII85',
    stream(
      "Garg^;:,&//BQ+70JlZ58Q.;u:bXb'#Y@n?n4:gGak'Jta\\m'e!<Bum$5N~>",
      '/Filter [/ASCII85Decode /FlateDecode]',
    ),
  ],
])('content that %s is whole', async (_, page) => {
  expect(await extract(pdfOf([page]))).toMatchObject({
    content: { text: 'Hello\n' },
    warnings: [],
  });
});

test('a wrong index costs nothing if every object is found', async () => {
  const moved = Buffer.from(latin1(pdfOf([hello])).replace('1 0 obj', '%    \n1 0 obj'), 'latin1');
  expect(await extract(moved)).toMatchObject({ content: { text: 'Hello\n' }, warnings: [] });
});

describe('a wrong count of pages', () => {
  const edited = (from, to) =>
    Buffer.from(latin1(pdfOf([hello, hello, hello])).replace(from, to), 'latin1');

  test('costs nothing if it is too high', async () => {
    expect(await extract(edited('/Count 3', '/Count 9'))).toMatchObject({
      content: { text: 'Hello\n'.repeat(3) },
      warnings: [],
    });
  });

  test('gives a warning if it hides pages', async () => {
    expect(await extract(edited('/Count 3', '/Count 2'))).toMatchObject({
      content: { text: 'Hello\n'.repeat(2) },
      warnings: [{ message: expect.stringContaining('holds 3 pages but counts 2') }],
    });
  });

  test('is believed if a branch is lost', async () => {
    const file = edited('/Count 3 /Kids [5 0 R 7 0 R 9 0 R]', '/Count 9 /Kids [5 0 R      99 0 R]');
    await expect(extract(file)).rejects.toEqual(isccError('FILE_DAMAGED', /page 2/));
  });
});

describe('damage that PDFium passes over', () => {
  const drawing = (form) =>
    pdfOf([stream(`${HELLO} /Form Do`)], { resources: '/XObject << /Form 7 0 R >>', more: [form] });
  const font = (entries, ...more) =>
    Buffer.from(
      latin1(pdfOf([hello], { more })).replace('/Type /Font /Subtype /Type1', entries.padEnd(27)),
      'latin1',
    );
  const BROKEN = 'a compressed stream is broken';

  test.each([
    ['a changed letter', pdfOf([flate(misspelt)]), BROKEN],
    [
      'a block of zeros',
      pdfOf([stream(HELLO + '\0'.repeat(512))]),
      'a stretch of it is wiped with zeros',
    ],
    ['a broken form', drawing(flate(misspelt).replace('<<', '<< /Subtype /Form')), BROKEN],
    ['a lost form', drawing('null'), 'a drawing or picture is missing'],
    ['a lost font', pdfOf([stream(showing('(Hello)', 'Gone'))]), 'a font is missing'],
    ['a broken map of characters', font('/ToUnicode 7 0 R', flate(misspelt)), BROKEN],
    ['lost widths', font('/Widths 99 0 R'), 'a font is incomplete'],
    [
      'a broken font program',
      font('/FontDescriptor 7 0 R', '<< /FontFile2 8 0 R >>', flate(misspelt)),
      BROKEN,
    ],
  ])('%s', async (_, file, loss) => {
    expect(await lossIn(file)).toEqual([loss]);
  });

  test('a text about fonts is none', async () => {
    expect(await lossIn(pdfOf([stream(showing('(/F1 9 Tf)'))]))).toEqual([]);
  });
});

const XMP = `<RDF xmlns="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><Description
  xmlns:dc="http://purl.org/dc/elements/1.1/" dc:title="Tides"/></RDF>`;

test('objects in streams are found through an index in a stream', async () => {
  const held = [
    '<< /Type /Catalog /Pages 2 0 R /Metadata 5 0 R >>',
    '<< /Type /Pages /Count 1 /Kids [3 0 R] >>',
    '<< /Type /Page /Parent 2 0 R /MediaBox [0 0 300 100] /Contents 4 0 R >>',
  ];
  const header = held.map((_, at) => `${at + 1} ${held.slice(0, at).join('').length} `).join('');
  const container = deflated(header + held.join('')).replace(
    '<<',
    `<< /Type /ObjStm /N 3 /First ${header.length}`,
  );
  let body = '%PDF-1.5\n';
  const rows = [[0, 0, 0, 0], ...held.map((_, at) => [2, 0, 6, at])];
  for (const [at, object] of [flate(misspelt), deflated(XMP), container].entries()) {
    rows.push([1, body.length >> 8, body.length & 255, 0]);
    body += `${at + 4} 0 obj\n${object}\nendobj\n`;
  }
  const predicted = rows.flatMap((row, y) => [
    2,
    ...row.map((byte, x) => byte - (rows[y - 1]?.[x] ?? 0)),
  ]);
  const entries =
    '/Type /XRef /Root 1 0 R /Size 7 /W [1 2 1] /DecodeParms << /Predictor 12 /Columns 4 >>';
  const index = deflated(Buffer.from(predicted)).replace('<<', `<< ${entries}`);
  const file = `${body}7 0 obj\n${index}\nendobj\nstartxref\n${body.length}\n%%EOF`;
  expect(await extract(Buffer.from(file, 'latin1'))).toMatchObject({
    metadata: { name: 'Tides' },
    warnings: [{ message: expect.stringContaining('stream is broken') }],
  });
});

test('a file with only an owner password is read and checked', async () => {
  // ISO 32000, 7.6.3: revision 2, with the empty user password.
  const padding = Buffer.from(
    '28bf4e5e4e758a4164004e56fffa01082e2e00b6d0683e802f0ca9fe6453697a',
    'hex',
  );
  const md5 = (...parts) =>
    createHash('md5')
      .update(Buffer.concat(parts.map((part) => Buffer.from(part))))
      .digest();
  function rc4(key, bytes) {
    const state = Array.from({ length: 256 }, (_, at) => at);
    const swap = (a, b) => ([state[a], state[b]] = [state[b], state[a]]);
    for (let i = 0, j = 0; i < 256; i++) swap(i, (j = (j + state[i] + key[i % key.length]) & 255));
    let [i, j] = [0, 0];
    return Buffer.from(bytes).map((byte) => {
      swap((i = (i + 1) & 255), (j = (j + state[i]) & 255));
      return byte ^ state[(state[i] + state[j]) & 255];
    });
  }
  const key = md5(padding, Buffer.alloc(32, 0xab), [0xfc, 0xff, 0xff, 0xff], [1]).subarray(0, 5);
  const sealed = (number, bytes) => rc4(md5(key, [number, 0, 0, 0, 0]).subarray(0, 10), bytes);
  const trailer = `/ID [<01> <01>] /Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O <${'ab'.repeat(32)}> /U <${rc4(key, padding).toString('hex')}> >>`;
  const file = pdfOf([flate(sealed(6, packed)), flate(sealed(8, misspelt))], {
    trailer,
    xmp: latin1(sealed(4, XMP)),
  });
  expect(await extract(file)).toMatchObject({
    content: { text: expect.stringMatching(/^Hello/) },
    metadata: { name: 'Tides' },
    warnings: [{ message: expect.stringMatching(/: a part of page 2 /) }],
  });

  const xmp = stream(
    latin1(sealed(7, deflateSync(XMP))),
    '/Type /Metadata /Subtype /XML /Filter /FlateDecode',
  );
  const compressed = pdfOf([flate(sealed(6, packed))], {
    trailer,
    catalog: '/Metadata 7 0 R',
    more: [xmp],
  });
  expect(await extract(compressed)).toMatchObject({ metadata: { name: 'Tides' }, warnings: [] });
});

describe('limits', () => {
  test("PDFium's memory is capped, also for what we don't unpack", async () => {
    const spaces = deflateSync(Buffer.alloc(2 ** 27, ' '), { strategy: constants.Z_RLE });
    const bomb = stream(`${spaces.toString('hex')}>`, '/Filter [/ASCIIHexDecode /FlateDecode]');
    await expect(extract(pdfOf([bomb]), { expandedBytes: 2 ** 20 })).rejects.toEqual(
      isccError('LIMIT_EXCEEDED', /"expandedBytes"/),
    );
    expect(await textOf(pdfOf([hello]))).toBe('Hello');
  });

  test('the time limit ends a page that would take days', async () => {
    const forms = Array.from({ length: 30 }, (_, at) =>
      stream(
        '/Next Do '.repeat(3),
        `/Subtype /Form /BBox [0 0 1 1] /Resources << /XObject << /Next ${8 + at} 0 R >> >>`,
      ),
    );
    const file = pdfOf([stream('/Next Do')], {
      resources: '/XObject << /Next 7 0 R >>',
      more: forms,
    });
    await expect(extract(file, { seconds: 0.2 })).rejects.toEqual(
      isccError('LIMIT_EXCEEDED', /"seconds"/),
    );
    expect(await textOf(pdfOf([hello]))).toBe('Hello');
  });
});
