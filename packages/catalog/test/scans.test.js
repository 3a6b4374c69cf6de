import { findDuplicateFiles, openCatalog } from '@iscc-kit/catalog';
import { compare } from '@iscc-kit/codec';
import { temporaryFolder, seededBytes } from '@iscc-kit/testing';
import { pdfOf, showing, stream } from '@iscc-kit/testing/pdf';
import { sharedPool as pool } from '@iscc-kit/testing/pool';
import { unitOf } from 'iscc-kit';

function scanOf(seed, texts, side = 700) {
  const pixels = seededBytes(seed, (side * side) / 7).toString('latin1');
  const picture = stream(
    pixels,
    `/Subtype /Image /Width ${side} /Height ${side} /BitsPerComponent 1 /ColorSpace /DeviceGray`,
  );
  return pdfOf(
    texts.map((text) => stream(showing(`(${text})`))),
    { more: [picture] },
  );
}

const STAMP = ['Scanned with PocketScan'];
const prose = (seed) => seededBytes(seed, 30).toString('base64');

test.each([
  ['a stamp', scanOf('a', STAMP), true],
  ['page numbers', scanOf('a', ['1', '2', '3']), true],
  ['a stamp with a number', scanOf('a', ['Page 1 of 2', 'Page 2 of 2']), true],
  ['words of its own', scanOf('a', ['a', 'b', 'c', 'd'].map(prose)), false],
  ['a logo', scanOf('a', STAMP, 140), false],
])('a PDF with a picture and %s', async (_, bytes, isStamp) => {
  const record = await pool.identify(bytes, { filename: 'a.pdf' });
  expect(unitOf(record, 'content')).toMatch(/^ISCC:EA/);
  expect(record.warnings?.map(({ code }) => code)).toEqual(
    isStamp ? ['FEATURELESS_TEXT'] : undefined,
  );
});

test('two scans with one stamp match nowhere', async () => {
  const files = { 'a.pdf': scanOf('a', STAMP), 'b.pdf': scanOf('b', STAMP) };
  const [a, b] = await Promise.all(
    Object.values(files).map((one) => pool.identify(one, { bits: 256, granular: true })),
  );
  expect([unitOf(a, 'content'), compare(a, b).verdict]).toEqual([unitOf(b, 'content'), 'unknown']);
  expect((await pool.softBinding(files['a.pdf'])).units).not.toContain(unitOf(a, 'content'));
  expect((await findDuplicateFiles([temporaryFolder(files)], { pool })).groups).toEqual([]);

  const catalog = await openCatalog(`${temporaryFolder()}/c.sqlite`);
  await catalog.put([{ path: 'a', ...a }]);
  expect([await catalog.search(b), await catalog.searchPassages(b)]).toEqual([[], []]);
  expect(await catalog.search(a)).toMatchObject([{ kind: 'identical' }]);
  await catalog.close();
});
