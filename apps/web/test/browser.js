import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { serveToBrowser } from '@iscc-kit/testing/browser';

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

/** The page is served below the root, so an absolute address in it fails. */
export const startBrowser = (folder, launch) =>
  serveToBrowser(folder ?? pathOf('../dist'), '/some/path/', launch);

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
