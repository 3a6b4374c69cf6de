import { basename } from 'node:path';
import { describeWith, readSharedJson, sharedPath } from '@iscc-kit/testing';
import { launchFirefox } from '@iscc-kit/testing/browser';
import { cardOf, codeOn, commandLine, pick, press, verdictOn, visitPage } from './visit.js';

describeWith(['firefox-esr', 'shared'], 'the page in Firefox', () => {
  const visit = visitPage(launchFirefox);

  test('is asked for no motion, which clicks would miss', async () => {
    const query = '(prefers-reduced-motion: reduce)';
    expect(await visit.page.evaluate((text) => matchMedia(text).matches, query)).toBe(true);
  });

  test('gives the codes of the command line', async () => {
    const names = [
      'text/demo.txt',
      'image/demo.png',
      'image/demo.jpg',
      'text/demo.docx',
      'text/demo.pdf',
    ];
    const paths = names.map((name) => sharedPath('samples', name));
    await pick(visit.page, paths);
    const records = await commandLine('iso', ...paths);
    for (const [at, path] of paths.entries())
      expect(await codeOn(cardOf(visit.page, basename(path)))).toBe(records[at].iscc);
  });

  test('reads a recording', async () => {
    await pick(visit.page, sharedPath('samples/audio/demo.mp3'));
    expect(await cardOf(visit.page, 'demo.mp3').locator('.unit').nth(1).textContent()).toBe(
      readSharedJson('samples/expected.json')['audio/demo.mp3'].content,
    );
  });

  test.each([
    ['A picture and its small JPEG', 'Same content, different encoding'],
    ['A retouched picture', 'Similar, but not the same'],
    ['Unrelated pictures', 'Different content'],
    ['A text and its edit', 'Similar, but not the same'],
  ])('compares the sample "%s"', async (sample, verdict) => {
    await press(visit.page, sample);
    expect(await verdictOn(visit.page)).toBe(verdict);
  });

  test('groups files, returns from a comparison, and finds a file by its code', async () => {
    const { page } = visit;
    await press(page, 'Several files');
    await press(page, 'Compare lighthouse-retouched.png with lighthouse.png');
    expect(await verdictOn(page)).toBe('Similar, but not the same');
    await page.evaluate(() => history.back());
    await page.locator('.comparison').waitFor({ state: 'detached' });
    await press(page, 'Details of lighthouse-retouched.png');
    await page.fill('#code', `It is ${await codeOn(cardOf(page, 'lighthouse-retouched.png'))}.`);
    expect(await page.locator('.matches li p').first().textContent()).toMatch(
      /^lighthouse-retouched.png This very file/,
    );
  });
});
