import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { findProgram, sharedPath } from '@iscc-kit/testing';

const { chromium } = createRequire(import.meta.url)('playwright-core');

/** What the bundle of `programs/page.js` in `folder` gives for these files of ../shared. */
export async function identifyInChromium(folder, names) {
  const browser = await chromium.launch({ executablePath: findProgram('chromium') });
  try {
    const page = await browser.newPage();
    // Every request is answered here, so there is no server.
    await page.route('**', (route) => {
      const { pathname } = new URL(route.request().url());
      if (pathname === '/') {
        const body = '<!DOCTYPE html><script type="module" src="page.js"></script>';
        return route.fulfill({ contentType: 'text/html; charset=utf-8', body });
      }
      const path = [join(folder, pathname), sharedPath(pathname)].find((one) => existsSync(one));
      return route.fulfill(path ? { path } : { status: 404 });
    });
    await page.goto('http://localhost/');
    return await page.evaluate((urls) => Promise.all(urls.map(globalThis.identifyAt)), names);
  } finally {
    await browser.close();
  }
}
