import { runCommand } from '@iscc-kit/testing';
import { startBrowser } from './browser.js';

/**
 * Opens the page for the calling suite, as `visit.page`, and clears it after each test, so that its workers stay warm.
 * A test fails if the page throws, breaks its Content-Security-Policy or asks another origin for anything.
 */
export function visitPage(launch) {
  const faults = [];
  const visit = { faults };
  let site;
  beforeAll(async () => {
    site = await startBrowser(undefined, launch);
    visit.context = await site.browser.newContext({
      ...(!launch && {
        permissions: ['clipboard-read', 'clipboard-write'],
        reducedMotion: 'reduce',
      }),
    });
    visit.context.setDefaultTimeout(30_000);
    visit.context.on('request', (request) => {
      if (new URL(request.url()).origin !== new URL(site.url).origin) faults.push(request.url());
    });
    visit.page = await visit.context.newPage();
    visit.page.on('pageerror', (error) => faults.push(error.message));
    visit.page.on('console', (line) => line.type() === 'error' && faults.push(line.text()));
    await visit.page.goto(site.url);
  });
  afterAll(() => site?.close());
  afterEach(async () => {
    await visit.page.evaluate(() => {
      const buttons = [...document.querySelectorAll('button')];
      for (const button of buttons)
        if (['Remove all', 'Remove', 'Clear'].includes(button.textContent)) button.click();
      document.querySelector('[name=edition]').click();
    });
    expect(faults.splice(0)).toEqual([]);
  });
  return visit;
}

export const pick = (page, files) =>
  page.setInputFiles('input[type=file]:not([webkitdirectory])', files);

export const press = (scope, name) => scope.getByRole('button', { name, exact: true }).click();

export const verdictOn = (page) => page.locator('.verdict').textContent();

export const fileOf = (name, content) => ({ name, mimeType: '', buffer: Buffer.from(content) });

/** The card of a file, once it has this status. */
export const cardOf = (page, name, status = 'done') =>
  page.getByRole('article', { name, exact: true }).and(page.locator(`[data-status=${status}]`));

export const codeOn = (card) => card.locator('.iscc').textContent();

export async function downloadFrom(card) {
  const [download] = await Promise.all([
    card.page().waitForEvent('download'),
    card.getByRole('button', { name: 'Download JSON' }).click(),
  ]);
  const pieces = await (await download.createReadStream()).toArray();
  return JSON.parse(Buffer.concat(pieces).toString());
}

/** What the `iscc` command prints. Its status also says whether files differ, so that is no failure. */
export async function iscc(args, cwd) {
  const { stdout, stderr } = await runCommand(args, { cwd });
  if (!stdout) throw new Error(stderr);
  return stdout;
}

/** The records of the `iscc` command, with units as long as the page's. */
export async function commandLine(edition, ...args) {
  const flags = ['--json', '--edition', edition, ...(edition === 'iso' ? ['--bits', '256'] : [])];
  const lines = (await iscc([...flags, ...args])).trim().split('\n');
  return lines.map((line) => JSON.parse(line)).map(({ path: _path, ...record }) => record);
}
