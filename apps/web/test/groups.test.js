import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import {
  describeWith,
  repositoryRoot,
  seededBytes,
  sharedPath,
  temporaryFolder,
} from '@iscc-kit/testing';
import { fileOf, iscc, pick, press, verdictOn, visitPage } from './visit.js';

const sample = (name) => readFileSync(join(repositoryRoot, 'samples', name));
const alike = (name) => readFileSync(sharedPath('vectors/alike', name));
const linesOf = (output) =>
  output
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

const groupsOn = (page) =>
  page.locator('.group').evaluateAll((groups) =>
    groups.map((group) => ({
      kind: group.dataset.kind,
      paths: [...group.querySelectorAll('strong')].map((name) => name.textContent),
    })),
  );

/** As from a file manager, which no event made by a script can stand for. */
async function drop(page, path) {
  const browser = await page.context().newCDPSession(page);
  const data = { items: [], files: [path], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await browser.send('Input.dispatchDragEvent', { type, x: 300, y: 300, data });
}

describeWith(['chromium', 'shared'], 'the page, on many files', () => {
  const visit = visitPage();

  test('gives six pairs the groups of iscc dupes and the verdicts of iscc compare', async () => {
    const { page } = visit;
    const folder = temporaryFolder({
      'harbour.png': sample('harbour.png'),
      'small/harbour.jpg': sample('harbour-small.jpg'),
      'balloons.jpg': sample('balloons.jpg'),
      'small/deep/balloons.jpg': sample('balloons.jpg'),
      'lighthouse.pdf': sample('lighthouse.pdf'),
      'lighthouse.txt': sample('lighthouse.txt'),
      'lighthouse.txt.iscc.json': '{}',
      ...Object.fromEntries(
        [
          'bill-1.pdf',
          'bill-2.pdf',
          'ticket-1.png',
          'ticket-2.png',
          'record-1.docx',
          'record-2.docx',
        ].map((name) => [name, alike(name)]),
      ),
    });
    const run = async (...args) => linesOf(await iscc([...args, '--json'], dirname(folder)));
    await page.setInputFiles('input[webkitdirectory]', folder);
    const expected = (await run('dupes', '--no-cache', basename(folder))).map(
      ({ kind, files }) => ({
        kind,
        paths: files.map(({ path }) => path),
      }),
    );
    expect(await page.locator('.tally').textContent()).toBe('6 groups among 12 files');
    expect(await groupsOn(page)).toEqual(expected);
    expect(new Set(expected.map(({ kind }) => kind))).toEqual(
      new Set(['identical', 'same content', 'same text', 'similar']),
    );

    for (const {
      paths: [a, b],
    } of expected) {
      await press(page, `Compare ${b} with ${a}`);
      const [{ meaning, differences }] = await run('compare', a, b);
      const ofType = (wanted) => differences.filter(({ type }) => type === wanted);
      expect((await verdictOn(page)).toLowerCase()).toBe(meaning);
      expect(await page.locator('ins').allTextContents()).toEqual(
        ofType('words').map((words) => words.b),
      );
      expect(await page.locator('figure:last-child rect.changed').count()).toBe(
        ofType('region').length,
      );
    }
  });

  test('takes a dropped folder of more files than one listing gives, and shows only some', async () => {
    const { page } = visit;
    const notes = Array.from({ length: 110 }, (_, at) => [
      `notes/${at}.txt`,
      seededBytes(`note ${at}`, 100).toString('hex'),
    ]);
    const folder = temporaryFolder({
      ...Object.fromEntries(notes),
      'a/b/copy.txt': notes[7][1],
      'empty-1': '',
      'empty-2': '',
    });
    await drop(page, folder);
    expect(await page.locator('.tally').textContent()).toBe('1 group among 113 files');
    const [{ paths }] = await groupsOn(page);
    expect(paths.toSorted()).toEqual(
      ['a/b/copy.txt', 'notes/7.txt'].map((path) => `${basename(folder)}/${path}`),
    );
    expect([await page.getByRole('article').count(), await page.locator('.iscc').count()]).toEqual([
      25, 0,
    ]);
  });

  test('confirms no copy of what it cannot read', async () => {
    const { page } = visit;
    const tiff = readFileSync(sharedPath('vectors/images/lzw.tif'));
    await pick(page, [
      fileOf('a.tif', tiff),
      fileOf('b.tif', Buffer.concat([tiff, Buffer.of(0)])),
      fileOf('c.txt', 'Words'),
    ]);
    await page.getByText('could not read the content of 2 files').waitFor();
    expect((await groupsOn(page)).map(({ kind }) => kind)).toEqual(['similar']);
    await page.locator('.group button').click();
    expect(await verdictOn(page)).toBe('Similar, but not the same');
    expect(await page.locator('.comparison .notice').textContent()).toContain('could not read');
  });
});
