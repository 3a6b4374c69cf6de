import extractor from '@iscc-kit/extractor-pdfium';
import { DEFAULT_LIMITS } from '@iscc-kit/registry';
import { pdfOf, stream } from '@iscc-kit/testing/pdf';

const extract = (bytes, limits) =>
  extractor.extract(
    { bytes: async () => bytes },
    { signal: new AbortController().signal, limits: { ...DEFAULT_LIMITS, ...limits } },
  );

/** The page has 300×100 points and no text, and its left half is red. */
const PAGES = [stream('1 0 0 rg 0 0 150 100 re f'), stream('0 0 300 100 re f')];

test('the cover is the first page on white', async () => {
  const { raster } = await (await extract(pdfOf(PAGES))).cover({ side: 60 });
  expect(raster).toMatchObject({ width: 60, height: 20, channels: 4 });
  expect([...raster.data.subarray(0, 4)]).toEqual([255, 0, 0, 255]);
  expect([...raster.data.subarray(-4)]).toEqual([255, 255, 255, 255]);
});

test('the cover keeps to the limit on pixels', async () => {
  const { raster } = await (await extract(pdfOf(PAGES), { pixels: 900 })).cover({ side: 600 });
  expect(raster).toMatchObject({ width: 30, height: 10 });
});

test('the descriptive fields are passed on as they are', async () => {
  const fields = {
    license: 'https://example.org/?a&copy=1',
    acquire: 'b',
    credit: 'c',
    rights: '<d@example.org>',
  };
  const info = Object.entries(fields)
    .map(([key, value]) => `/iscc_${key} (${value})`)
    .join(' ');
  const { metadata, followsSdk } = await extract(
    pdfOf(PAGES, { info: `${info} /Keywords (e, f)` }),
  );
  expect(metadata).toEqual({ ...fields, keywords: 'e, f' });
  expect(followsSdk).toBe(true);
});
