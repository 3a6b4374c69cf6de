import { createReadStream, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { extname, join } from 'node:path';
import { findChromium, findProgram } from './needs.js';

const require = createRequire(import.meta.url);
const { chromium } = require('playwright-core');

const TYPES = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // The decoders run only briefly, so optimizing them early costs more than it saves.
  '--js-flags=--wasm-tiering-budget=100000000 --wasm-lazy-validation --no-turbofan',
];

function answer(folder, base, request, response) {
  const { pathname } = new URL(request.url, 'http://localhost');
  const path = join(folder, pathname.slice(base.length) || 'index.html');
  if (!pathname.startsWith(base) || !statSync(path, { throwIfNoEntry: false })?.isFile()) {
    response.writeHead(404).end();
    return;
  }
  response.writeHead(200, { 'content-type': TYPES[extname(path)] ?? 'application/octet-stream' });
  createReadStream(path).pipe(response);
}

export const launchChromium = () =>
  chromium.launch({ executablePath: findChromium(), args: FLAGS });

/** Debian's own build, which Playwright drives over WebDriver BiDi. Later releases of it send commands that the ESR lacks. */
export const launchFirefox = () =>
  require('playwright-for-firefox').firefox.launch({
    channel: 'moz-firefox',
    executablePath: findProgram('firefox-esr'),
    // While a page scrolls smoothly, a click may begin on one element and end on another.
    firefoxUserPrefs: { 'ui.prefersReducedMotion': 1 },
  });

/** Serves `folder` on loopback, below the path `base`, and starts a browser. Gives `{ browser, url, close() }`. */
export async function serveToBrowser(folder, base = '/', launch = launchChromium) {
  const browser = await launch();
  const server = createServer((request, response) => answer(folder, base, request, response));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    browser,
    url: `http://127.0.0.1:${server.address().port}${base}`,
    async close() {
      await browser.close();
      server.close();
    },
  };
}
