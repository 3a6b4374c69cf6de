import { execFileSync } from 'node:child_process';
import { readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { generateKey, signRecord } from '@iscc-kit/declare';
import {
  describeWith,
  repositoryRoot,
  seededBytes,
  sharedPath,
  temporaryFolder,
} from '@iscc-kit/testing';
import { tarOf, warcOf, zipOf } from '@iscc-kit/testing/archives';
import sharp from 'sharp';
import { commandLine, fileOf, pick, press, verdictOn, visitPage } from './visit.js';

const STORY = readFileSync(new URL('../src/samples/story.txt', import.meta.url), 'utf8');
const HARBOUR = join(repositoryRoot, 'samples/harbour.png');
const BALLOONS = join(repositoryRoot, 'samples/balloons.jpg');
const wordsOf = (seed) => seededBytes(seed, 900).toString('hex').replaceAll('0', ' ');

async function recordOf(name, content) {
  return (await commandLine('iso', join(temporaryFolder({ [name]: content }), name)))[0];
}

const paste = (page, text) =>
  page.evaluate((words) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', words);
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, text);

describeWith('chromium', 'the page in real use', () => {
  const visit = visitPage();
  const texts = (selector) => visit.page.locator(selector).allTextContents();

  test('finds a code however it is pasted, and knows the very file', async () => {
    const { page } = visit;
    const { iscc } = await recordOf('story.txt', STORY);
    await pick(page, fileOf('story.txt', STORY));
    for (const text of [
      `“${iscc}”.`,
      iscc.replace(/.{30}/, '$&\n'),
      `Is it ${iscc}?`,
      `${iscc}  a/story.txt`,
    ]) {
      await paste(page, text);
      await page.getByText('1 of 1 file is this very file').waitFor();
      await press(page, 'Clear');
    }
    await paste(page, `${iscc.slice(0, 40)}…`);
    await page.getByText('1 of 1 file may be alike').waitFor();
    expect(await texts('.pasted .notice')).toEqual([
      'It is cut off, so only its 2 whole units can be compared.',
    ]);
    expect(await texts('article h3')).toEqual(['story.txt']);
  });

  test('names the files that it has not read, with no media type', async () => {
    const { page } = visit;
    const [{ iscc }] = await commandLine('iso', HARBOUR);
    await pick(page, [
      fileOf('scan.tif', await sharp(HARBOUR).tiff().toBuffer()),
      fileOf('a.pdf', '%PDF-1.4 cut'),
      fileOf('a.txt', STORY),
    ]);
    await page.fill('#code', iscc);
    await page.getByText('No match among').waitFor();
    expect(await texts('.matches .notice')).toEqual([
      expect.stringMatching(/not read.*: a.pdf, scan.tif$/),
    ]);
    expect(await page.textContent('main')).not.toMatch(/(?:image|text|application)\//);
  });

  test('names no limit of the library', async () => {
    await pick(visit.page, fileOf('huge.pgm', 'P5 90000 90000 255\n'));
    expect(await visit.page.textContent('article .notice')).toMatch(
      /It is too large or too slow for this page/,
    );
  });

  test('takes a folder once, and blames an edit on the edit', async () => {
    const { page } = visit;
    const folder = temporaryFolder({
      'd/a.txt': STORY,
      'd/b.txt': wordsOf('b'),
      'd/c.txt': wordsOf('c'),
    });
    for (const awaited of ['No copies or look-alikes among 3 files', 'already on the page']) {
      await page.setInputFiles('[webkitdirectory]', join(folder, 'd'));
      await page.getByText(awaited).waitFor();
    }
    expect(await page.locator('article').count()).toBe(3);
    writeFileSync(join(folder, 'd/a.txt'), 'Edited');
    await press(page, 'Compare any two');
    expect(await page.textContent('.comparison .notice')).toContain(
      'd/a.txt was changed, moved or deleted',
    );
  });

  test('takes no file again that comes with an outer folder, or by itself', async () => {
    const { page } = visit;
    const folder = temporaryFolder({
      'v/d/a.txt': STORY,
      'v/d/b.txt': wordsOf('b'),
      'v/c.txt': wordsOf('c'),
    });
    await page.setInputFiles('[webkitdirectory]', join(folder, 'v/d'));
    await page.setInputFiles('[webkitdirectory]', join(folder, 'v'));
    await page.getByText(/already on the page.*2 files/).waitFor();
    await pick(page, join(folder, 'v/c.txt'));
    await page.getByText(/already on the page.*1 file/).waitFor();
    expect(await page.locator('article').count()).toBe(3);
  });

  test('lets no code decide where the codes are equal and the files are not', async () => {
    const { page } = visit;
    await pick(page, [fileOf('a.txt', `1.50 ${STORY}`), fileOf('b.txt', `15.0 ${STORY}`)]);
    expect(await verdictOn(page)).toBe('Similar, but not the same');
    expect(await page.locator('.decides').count()).toBe(0);
  });

  test('calls two documents from one template different', async () => {
    const documentOf = (seed) =>
      fileOf(
        `${seed}.html`,
        `<!doctype html><style>/*${seededBytes('style', 200_000).toString('hex')}*/</style><p>${wordsOf(seed)}`,
      );
    await pick(visit.page, [documentOf('apples'), documentOf('zebra crossing')]);
    expect(await verdictOn(visit.page)).toBe('Different content');
    expect(await visit.page.textContent('.pairs .is-data')).toMatch(/bytes shared/);
  });

  test('quotes figures whole, and opens every change', async () => {
    const { page } = visit;
    const bill = (sum, each) =>
      `Pay ${sum} by May. ${STORY}${Array.from({ length: 130 }, (_, at) => `Item ${at} of the long list that we agreed on last week in town costs ${each} in all.`).join('\n')}`;
    await pick(page, [
      fileOf('a.txt', bill('1,250,000.00', 'ten')),
      fileOf('b.txt', bill('-1,750,000.00', 'six')),
    ]);
    await verdictOn(page);
    expect((await texts('.changes p')).slice(0, 2)).toEqual([
      expect.stringMatching(/^Pay 1,250,000.00 by May/),
      expect.stringMatching(/^Pay -1,750,000.00 by/),
    ]);
    for (const left of [111, 71]) await press(page, `Show more changes (${left} left)`);
    expect([(await texts('del'))[0], await page.locator('ins').count()]).toEqual([
      '1,250,000.00',
      131,
    ]);
  });

  test.each([
    ['Back', (page) => page.goBack()],
    ['Escape', (page) => page.keyboard.press('Escape')],
  ])('%s returns from a comparison to its button', async (_, leave) => {
    const { page } = visit;
    await press(page, 'Several files');
    const button = page.getByRole('button', {
      name: 'Compare lighthouse-retouched.png with lighthouse.png',
    });
    await button.scrollIntoViewIfNeeded();
    const { y } = await button.boundingBox();
    await button.press('Enter');
    await verdictOn(page);
    await leave(page);
    await page.locator('.comparison').waitFor({ state: 'detached' });
    expect(Math.abs((await button.boundingBox()).y - y)).toBeLessThan(2);
    expect(await button.evaluate((one) => one === document.activeElement)).toBe(true);
  });

  test.each([375, 1280])(
    'zooms into a difference, of which its frame hides nothing, at %i pixels',
    async (screen) => {
      const { page } = visit;
      await page.setViewportSize({ width: screen, height: 720 });
      await press(page, 'A retouched picture');
      const mark = page.locator('rect.changed').last();
      const { width } = await mark.boundingBox();
      const drawnAgain = await page
        .locator('.picture svg')
        .last()
        .evaluate((svg) => {
          const rect = svg.parentNode.querySelector('rect.changed');
          rect.scrollIntoView({ block: 'center' });
          const [{ x, y, height }, { width: own }] = [rect.getBoundingClientRect(), rect.getBBox()];
          const edge = x + (rect.getBoundingClientRect().width - own * rect.getScreenCTM().a) / 2;
          return svg.contains(document.elementFromPoint(edge + 1, y + height / 2));
        });
      expect(drawnAgain).toBe(true);
      await press(page, 'Zoom in');
      await press(page, 'Zoom in');
      const [zoomed, lens] = [
        await mark.boundingBox(),
        await page.locator('.lens').last().boundingBox(),
      ];
      expect(zoomed.width / width).toBeCloseTo(4, 0);
      expect(Math.abs(zoomed.x + zoomed.width / 2 - lens.x - lens.width / 2)).toBeLessThan(15);
    },
  );

  test('a double click on Cancel cancels', async () => {
    const path = join(temporaryFolder({ 'huge.bin': '' }), 'huge.bin');
    truncateSync(path, 2 ** 35);
    await pick(visit.page, path);
    await visit.page.getByRole('button', { name: 'Cancel' }).dblclick();
    expect(await visit.page.locator('article').getAttribute('data-status')).toBe('cancelled');
  });

  test("lists an archive's parts, and finds one by its code", async () => {
    const { page } = visit;
    const { iscc } = await recordOf('story.txt', STORY);
    await pick(
      page,
      fileOf('box.zip', zipOf({ 'in/story.txt': STORY, 'cut.pdf': '%PDF-1.4 cut' })),
    );
    await press(page, 'Look inside');
    await page.getByRole('heading', { name: '2 parts inside' }).waitFor();
    expect([await texts('.parts .iscc'), await texts('.parts .wrong')]).toEqual([
      [iscc],
      [expect.stringMatching(/PDF/)],
    ]);
    await page.fill('#code', iscc);
    expect(await page.textContent('.matches li p')).toMatch(
      /^box.zip!\/in\/story.txt This very file/,
    );
  });

  test.each([
    ['a.tar.gz', gzipSync(tarOf([['a.txt', 'Some words']]))],
    [
      'a.warc.gz',
      warcOf([['https://example.org/a.txt', 'Content-Type: text/plain', 'Some words']], {
        packed: true,
      }),
    ],
  ])('looks inside %s as the command does', async (name, bytes) => {
    const path = join(temporaryFolder({ [name]: bytes }), name);
    await pick(visit.page, path);
    await press(visit.page, 'Look inside');
    expect(await visit.page.textContent('.parts .iscc')).toBe(
      (await commandLine('iso', '--inside', path))[1].iscc,
    );
  });

  test('checks a signed record against the files', async () => {
    const { page } = visit;
    const signed = signRecord((await commandLine('iso', HARBOUR))[0], generateKey());
    await pick(page, [
      fileOf('signed.json', JSON.stringify(signed, undefined, 2)),
      fileOf('b.jpg', readFileSync(BALLOONS)),
    ]);
    await page.getByText('It is about no file').waitFor();
    await pick(page, HARBOUR);
    await page.getByText('The record is about harbour.png.').waitFor();
    await paste(page, JSON.stringify({ ...signed, name: 'Mine' }));
    await page.getByText('The pasted record: not valid').waitFor();
    expect(await texts('.signed .tally')).toEqual([
      'The pasted record: not valid',
      'signed.json: the signature is valid',
    ]);
  });

  describeWith(['shared', 'ffmpeg'], 'with a photo and a song', () => {
    test('marks a region', async () => {
      const photo = sharp(sharedPath('samples/image/demo.png')).resize(800, 600, { fit: 'fill' });
      const whole = await photo.png().toBuffer();
      const framed = await sharp(whole)
        .extend({ left: 800, top: 600, background: '#357' })
        .composite([{ input: BALLOONS, left: 0, top: 0 }])
        .png()
        .toBuffer();
      await pick(visit.page, [fileOf('photo.png', whole), fileOf('collage.png', framed)]);
      expect(await verdictOn(visit.page)).toBe('Similar, but not the same');
      const place = await visit.page
        .locator('rect.shared')
        .last()
        .evaluate((rect) => ['x', 'y'].map((name) => Number(rect.getAttribute(name))));
      expect(place).toEqual([expect.closeTo(0.5, 1), expect.closeTo(0.5, 1)]);
    });

    test('fetches the decoder in turns, and marks an excerpt', async () => {
      const { page, context } = visit;
      const [song, excerpt] = [
        sharedPath('samples/audio/demo.mp3'),
        join(temporaryFolder(), 'excerpt.wav'),
      ];
      execFileSync('ffmpeg', ['-v', 'error', '-ss', '5', '-t', '9', '-i', song, excerpt]);
      const counts = [];
      let open = 0;
      await context.route(/ffmpeg-core/, async (route) => {
        counts.push(++open);
        await setTimeout(500);
        open--;
        await route.continue();
      });
      await page.reload();
      await pick(page, [song, excerpt]);
      await verdictOn(page);
      await context.unroute(/ffmpeg-core/);
      expect(counts.slice(0, 2)).toEqual([1, 1]);
      expect(await page.locator('.timeline .shared').first().getAttribute('aria-label')).toMatch(
        /^In both: 0:0[4-6] to 0:1[1-4]$/,
      );
    });
  });
});
