import { fileURLToPath } from 'node:url';
import { findProgram } from '@iscc-kit/testing';
import { spawnSync } from 'node:child_process';
import { createReadStream, mkdtempSync, rmSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';

const { chromium } = createRequire(import.meta.url)('playwright-core');

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

const DIST = pathOf('../dist');
/** The page is served below the root, so an absolute address in it fails. */
const BASE = '/some/path/';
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
];

function answer(folder, request, response) {
  const { pathname } = new URL(request.url, 'http://localhost');
  const path = join(folder, pathname.slice(BASE.length) || 'index.html');
  if (!pathname.startsWith(BASE) || !statSync(path, { throwIfNoEntry: false })?.isFile()) {
    response.writeHead(404).end();
    return;
  }
  response.writeHead(200, { 'content-type': TYPES[extname(path)] ?? 'application/octet-stream' });
  createReadStream(path).pipe(response);
}

/** Serves `folder` on loopback and starts Chromium. Gives `{ browser, url, close() }`. */
export async function startBrowser(folder = DIST) {
  const browser = await chromium.launch({ executablePath: findProgram('chromium'), args: FLAGS });
  const server = createServer((request, response) => answer(folder, request, response));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    browser,
    url: `http://127.0.0.1:${server.address().port}${BASE}`,
    async close() {
      await browser.close();
      server.close();
    },
  };
}

/** Builds the site at the URL `source` as the page is built, and opens it. Gives `{ page, folder, buildLog, close() }`. */
export async function startSite(source) {
  const folder = mkdtempSync(join(tmpdir(), 'iscc-web-'));
  const build = [pathOf('../node_modules/vite/bin/vite.js'), 'build', fileURLToPath(source)];
  const flags = ['--config', pathOf('../vite.config.ts'), '--outDir', folder, '--minify', 'false'];
  const { status, stdout, stderr } = spawnSync(process.execPath, [...build, ...flags], {
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(stderr);
  const site = await startBrowser(folder);
  const page = await site.browser.newPage();
  await page.goto(site.url);
  return {
    page,
    folder,
    buildLog: stdout + stderr,
    async close() {
      await site.close();
      rmSync(folder, { recursive: true });
    },
  };
}
