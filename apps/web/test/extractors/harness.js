/** The extractors alone, built as the page is, in a worker of real Chromium. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import nodeImage from '@iscc-kit/extractor-image';
import nodePdf from '@iscc-kit/extractor-pdf';
import { DEFAULT_LIMITS } from '@iscc-kit/registry';
import { startBrowser } from '../browser.js';

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

export async function startHarness() {
  const folder = mkdtempSync(join(tmpdir(), 'iscc-web-'));
  const vite = pathOf('../../node_modules/vite/bin/vite.js');
  const flags = [
    '--config',
    pathOf('../../vite.config.ts'),
    '--outDir',
    folder,
    '--minify',
    'false',
  ];
  execFileSync(process.execPath, [vite, 'build', pathOf('.'), ...flags], { stdio: 'pipe' });
  const site = await startBrowser(folder);
  const page = await site.browser.newPage();
  await page.goto(site.url);
  return {
    folder,
    async extract(bytes, options) {
      const request = { base64: Buffer.from(bytes).toString('base64'), ...options };
      const result = await page.evaluate((one) => window.extract(one), request);
      const raster = result.content?.raster;
      if (raster) raster.data = Buffer.from(raster.data, 'base64');
      return result;
    },
    async close() {
      await site.close();
      rmSync(folder, { recursive: true });
    },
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
    .catch(({ code, message }) => ({ error: code, message }));
}

/** The largest difference between two rasters' samples. Colour under full transparency counts. */
export function largestDifference(rgba, { data, channels, width, height }) {
  if (rgba.width !== width || rgba.height !== height) return Infinity;
  const step = channels < 3 ? 0 : 1;
  let largest = 0;
  for (let from = 0, to = 0; from < data.length; from += channels, to += 4) {
    for (let c = 0; c < 4; c++) {
      const sample = c < 3 ? data[from + c * step] : channels % 2 ? 255 : data[from + channels - 1];
      const gap =
        sample > rgba.data[to + c] ? sample - rgba.data[to + c] : rgba.data[to + c] - sample;
      if (gap > largest) largest = gap;
    }
  }
  return largest;
}
