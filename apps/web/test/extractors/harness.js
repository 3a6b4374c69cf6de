/** The extractors alone, built as the page is, in a worker of real Chromium. */
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import nodeImage from '@iscc-kit/extractor-image';
import nodePdf from '@iscc-kit/extractor-pdfium';
import { DEFAULT_LIMITS } from '@iscc-kit/registry';
import { startSite } from '../browser.js';
import { plainOf } from './plain.js';

export async function startHarness() {
  const site = await startSite(new URL('.', import.meta.url));
  const { page, folder } = site;
  return {
    async reloadWithout(pattern) {
      const assets = join(folder, 'assets');
      for (const name of readdirSync(assets)) if (pattern.test(name)) rmSync(join(assets, name));
      await page.reload();
    },
    async extract(bytes, options) {
      const request = { base64: Buffer.from(bytes).toString('base64'), ...options };
      const result = await page.evaluate((one) => window.extract(one), request);
      const raster = result.content?.raster;
      if (raster) raster.data = Buffer.from(raster.data, 'base64');
      return result;
    },
    async thumbnail({ data, ...raster }, options) {
      const request = { base64: Buffer.from(data).toString('base64'), raster, ...options };
      return Buffer.from(await page.evaluate((one) => window.extract(one), request), 'base64');
    },
    close: () => site.close(),
  };
}

/** The same call to the command line's extractors. */
export async function extractInNode(bytes, { edition = 'iso', limits } = {}) {
  const file = { extension: '', size: bytes.length, head: bytes, bytes: async () => bytes };
  const extractor = (await nodePdf.sniff(file)) ? nodePdf : nodeImage;
  const { signal } = new AbortController();
  const options = { edition, limits: { ...DEFAULT_LIMITS, ...limits }, signal };
  return extractor
    .extract(file, { mediaType: await extractor.sniff(file), ...options })
    .then(plainOf)
    .catch(({ code, message }) => ({ error: code, message }));
}

/** Channel `c` of a pixel, as if the raster were RGBA. */
function sampleOf({ data, channels }, pixel, c) {
  if (c < 3) return data[pixel * channels + (channels < 3 ? 0 : c)];
  return channels % 2 ? 255 : data[(pixel + 1) * channels - 1];
}

/** The largest difference between two rasters' samples. Colour under full transparency counts. */
export function largestDifference(one, other) {
  if (one.width !== other.width || one.height !== other.height) return Infinity;
  if (one.channels === other.channels && Buffer.compare(one.data, other.data) === 0) return 0;
  let largest = 0;
  for (let pixel = 0; pixel < one.width * one.height; pixel++) {
    for (let c = 0; c < 4; c++) {
      const gap = sampleOf(one, pixel, c) - sampleOf(other, pixel, c);
      if (gap > largest) largest = gap;
      if (-gap > largest) largest = -gap;
    }
  }
  return largest;
}
