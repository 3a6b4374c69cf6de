import { existsSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sharedPath } from '@iscc-kit/testing';
import { serveToBrowser } from '@iscc-kit/testing/browser';

const PAGE = '<!DOCTYPE html><meta charset="utf-8"><script type="module" src="page.js"></script>';

/** What the bundle of `programs/page.js` in `folder` gives for these files of ../shared/samples. */
export async function identifyInChromium(folder, names) {
  writeFileSync(join(folder, 'index.html'), PAGE);
  const samples = join(folder, 'samples');
  if (!existsSync(samples)) symlinkSync(sharedPath('samples'), samples);
  const site = await serveToBrowser(folder);
  try {
    const page = await site.browser.newPage();
    await page.goto(site.url);
    const urls = names.map((name) => `samples/${name}`);
    return await page.evaluate((all) => Promise.all(all.map(globalThis.identifyAt)), urls);
  } finally {
    await site.close();
  }
}
