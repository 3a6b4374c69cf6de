import { readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import extractorImage from '@iscc-kit/extractor-image';
import extractorPdfium from '@iscc-kit/extractor-pdfium';
import extractors from '@iscc-kit/extractors';
import { describeWith, readShared, temporaryFolder } from '@iscc-kit/testing';
import { launchChromium } from '@iscc-kit/testing/browser';
import { pdfOf, showing, stream } from '@iscc-kit/testing/pdf';
import { createIscc } from 'iscc-kit';
import sharp from 'sharp';
import { iscc } from './run.js';
import { importSource } from './source.js';

const { default: previewTask } = await importSource('preview.ts');
const { writeReport } = await importSource('dupes/report.ts');

const require = createRequire(import.meta.url);
const kit = createIscc({ plugins: [extractors, extractorImage, extractorPdfium] });

/** What the report needs of a pool, on this thread. */
const poolOf = (run) => ({
  async *runAll(task, inputs, options) {
    for (const { path, options: own } of inputs) {
      yield await run(task, path, { ...options, ...own }).then(
        (result) => ({ path, result }),
        (error) => ({ path, error }),
      );
    }
  },
});
const POOL = poolOf((task, path, options) => task.run(kit, path, options));

const kept = (path, more) => ({ path, filesize: 1000, keep: true, keepReason: 'oldest', ...more });
const copy = (path, more) => ({ path, filesize: 1000, ...more });
const groupOf = (kind, ...files) => ({ kind, gain: 1000, files });
const twins = (a, b, more) =>
  groupOf('identical', kept(a, more), copy(b, { ...more, identicalTo: a }));

const NOTHING = { groups: [], failures: [], warnings: [], skipped: [], files: 0, gain: 0 };

/** Unless `more` has `redundant`, all files that aren't kept are. */
async function reportOf(groups, { pool = POOL, ...more } = {}) {
  const path = join(temporaryFolder(), 'r.html');
  const copies = groups.flatMap(({ files }) => files).filter(({ keep }) => !keep);
  const redundant = new Set(copies.map((file) => file.path));
  const totals = { files: 50_000, gain: 1000 * groups.length };
  await writeReport(path, { ...NOTHING, groups, redundant, ...totals, ...more }, pool, {});
  return path;
}

test("a PDF's preview has its first page and the start of its text", async () => {
  const preview = await previewTask.run(kit, pdfOf([stream(showing('(Hello)'))]), { side: 60 });
  expect(preview).toMatchObject({
    thumbnail: { width: 60, height: 20 },
    text: expect.stringMatching(/^Hello/),
  });
});

test("a transparent picture's preview has its size", async () => {
  const create = { width: 30, height: 20, channels: 4, background: '#0808' };
  const preview = await previewTask.run(kit, await sharp({ create }).png().toBuffer(), {
    side: 60,
  });
  expect(preview.thumbnail).toMatchObject({ width: 30, height: 20 });
});

describeWith('shared', 'thumbnails', () => {
  // By way of PNG, since sharp shrinks a JPEG as it loads it, before it turns it.
  const coarse = async (bytes) =>
    sharp(await sharp(bytes, { autoOrient: true }).png().toBuffer())
      .resize(8, 8, { fit: 'fill' })
      .raw()
      .toBuffer();

  test.each([2, 3, 4, 5, 6, 7, 8])('are upright at orientation %i', async (turn) => {
    const original = readShared(`vectors/images/exif-orientation-${turn}.jpg`);
    const { thumbnail } = await previewTask.run(kit, original, { side: 200 });
    const bytes = Buffer.from(thumbnail.url.split(',')[1], 'base64');
    const [ours, upright] = await Promise.all([bytes, original].map(coarse));
    expect(
      Math.max(...Array.from(ours, (value, at) => Math.abs(value - upright[at]))),
    ).toBeLessThan(12);
    expect(await sharp(bytes).metadata()).toMatchObject({
      width: thumbnail.width,
      height: thumbnail.height,
    });
  });
});

describeWith('chromium', 'the report in a browser', () => {
  let browser;
  let page;
  const faults = [];

  beforeAll(async () => {
    browser = await launchChromium();
    page = await (await browser.newContext({ viewport: { width: 1200, height: 900 } })).newPage();
    page.setDefaultTimeout(30_000);
    page.on('pageerror', ({ message }) => faults.push(message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on(
      'request',
      (request) => /^(?:data|blob):|r\.html$/.test(request.url()) || faults.push(request.url()),
    );
  });
  afterEach(() => expect(faults.splice(0)).toEqual([]));
  afterAll(() => browser?.close());

  const open = (path) => page.goto(pathToFileURL(path).href);
  const press = (label) => page.locator(`button:has-text("${label}")`).first().press('Enter');
  const box = (name) => page.locator(`input[aria-label="${name}"]`);
  const texts = (selector) => page.locator(selector).allTextContents();
  const status = () => page.textContent('[role=status]');

  async function downloaded(label = 'Download list') {
    const [download] = await Promise.all([page.waitForEvent('download'), press(label)]);
    return readFileSync(await download.path(), 'latin1');
  }

  test('from the built command keeps names and texts as text, and replaces only an earlier report', async () => {
    const name = '<img src=x onerror=alert(1)>.txt';
    const text = 'Write </script><b>bold</b> or <!-- <script> in a text.';
    const cwd = temporaryFolder({ [`d/${name}`]: text, 'd/z.txt': text });
    await writeReport(join(cwd, 'r.html'), NOTHING, POOL, {});
    expect((await iscc(['dupes', 'd', '--no-cache', '--html', 'r.html'], { cwd })).status).toBe(0);
    await open(join(cwd, 'r.html'));
    expect(await texts('.path')).toEqual([`d/${name}`, 'd/z.txt']);
    expect(await texts('.preview')).toEqual([text]);
    expect(await page.locator('img, .preview b').count()).toBe(0);
    await press('Tick all');
    expect(await downloaded()).toBe(`${cwd}/d/z.txt\n`);

    expect((await iscc(['dupes', 'd', '--html', 'd/z.txt'], { cwd })).status).toBe(2);
    expect(readFileSync(join(cwd, 'd/z.txt'), 'utf8')).toBe(text);
  });

  test.each([
    ['same', ['b.txt', 'c.txt', 'd.txt', 'e.txt']],
    ['identical', ['b.txt', 'd.txt']],
  ])('ticks what --redundant %s prints', async (level, going) => {
    const [text, marked] = ['Some words\n', '\ufeffSome words\n'];
    const cwd = temporaryFolder({
      'd/a.txt': text,
      'd/a.xmp': 'Its ratings',
      'd/b.txt': text,
      'd/c.txt': marked,
      'd/d.txt': marked,
      'd/e.txt': 'Some words\r\n',
      'd/f.txt': text,
      'd/page.md': 'See [this](f.txt).',
      'd/spaced.txt': 'Some   words\n',
    });
    const args = ['dupes', 'd', '--no-cache', '--html', 'r.html', '--redundant', level];
    const { lines } = await iscc(args, { cwd });
    expect(lines.toSorted()).toEqual(going.map((name) => `d/${name}`));
    await open(join(cwd, 'r.html'));
    await press('Tick all');
    expect(await downloaded()).toBe(lines.map((line) => `${cwd}/${line}\n`).join(''));
  });

  test('keeps ticks and spared files over a reload, ticks by folder and section, and lists them', async () => {
    const other = groupOf(
      'same content',
      kept('/new/c', { advantages: [{ summary: 'more detail' }] }),
      copy('/old/c', { sameAs: '/new/c' }),
    );
    await open(
      await reportOf([
        twins('/a', '/old/a'),
        twins('/b', '/older/b'),
        twins('/d', '/old/d'),
        other,
      ]),
    );
    const tickIn = async (label) => {
      await page.selectOption('select', { label });
      await page.click('.tools button');
    };
    await tickIn('In /old/');
    expect(await downloaded()).toBe('/old/a\n/old/d\n/old/c\n');
    await box('/old/a').uncheck();
    await page.reload();
    await press('Tick all');
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.keyboard.press('Control+s'),
    ]);
    expect(readFileSync(await download.path(), 'utf8')).toBe('/older/b\n/old/d\n/old/c\n');
    await press('Untick all');
    await press('Same content');
    await tickIn('In this section');
    expect(await page.textContent('.file:has(:checked)')).toContain(
      'as /new/c. That was kept as it has more detail',
    );
    await press('Show list');
    expect([await texts('dialog .path'), (await texts('dialog code'))[0]]).toEqual([
      ['/old/c'],
      expect.stringContaining('xargs -0 rm --'),
    ]);
    await page.goBack();
    await page.locator('dialog').waitFor({ state: 'detached' });
    expect(await status()).toMatch(/^1 file ticked/);
  });

  test('gives each list a name of its own, which its command reads', async () => {
    await open(await reportOf([twins('/a', '/old/a'), twins('/b', '/old/b')]));
    const savedName = async () =>
      (
        await Promise.all([page.waitForEvent('download'), press('Download list')])
      )[0].suggestedFilename();
    await press('Tick all');
    const first = await savedName();
    await box('/old/a').uncheck();
    const second = await savedName();
    await press('Show list');
    expect(second).not.toBe(first);
    expect(await texts('dialog code')).toEqual(
      Array(2).fill(expect.stringContaining(` ${second} `)),
    );
  });

  test('asks before an original goes of which only a worse copy stays', async () => {
    const original = kept('/large', { advantages: [{ summary: 'more pixels' }] });
    await open(
      await reportOf([groupOf('same content', original, copy('/small', { sameAs: '/large' }))]),
    );
    await box('/large').check();
    await press('Download list');
    expect(await texts('dialog .path')).toEqual(['/large']);
  });

  test('shares its decisions with a second tab', async () => {
    const path = await reportOf([twins('/a', '/old/a'), twins('/b', '/old/b')]);
    await open(path);
    const other = await page.context().newPage();
    await other.goto(pathToFileURL(path).href);
    await other.click('button:has-text("Tick all")');
    await other.uncheck('input[aria-label="/old/a"]');
    await page.getByText('Spared by you').waitFor();
    await other.close();
    await press('Tick all');
    expect(await downloaded()).toBe('/old/b\n');
  });

  test('opens changes after the 20th, and strikes none through', async () => {
    const differences = Array.from({ length: 25 }, (_, at) => ({
      type: 'words',
      summary: '',
      before: '',
      a: `-${at}`,
      b: '7',
      after: '',
    }));
    await open(await reportOf([groupOf('similar', kept('/a'), kept('/b', { differences }))]));
    await press('Show more changes');
    expect(
      await page
        .locator('del')
        .nth(24)
        .evaluate((one) => [one.textContent, getComputedStyle(one).textDecorationLine]),
    ).toEqual(['-24', 'none']);
  });

  test("says what wasn't looked for", async () => {
    const skipped = [{ path: 'd/.git', kind: 'version control' }];
    await open(await reportOf([], { onlyIdentical: true, skipped }));
    expect(await texts('.gain, .notice')).toEqual([
      'No exact copies were found.',
      expect.stringMatching(/^Only exact copies were looked for/),
      expect.stringMatching(/^Skipped 1 folder.*d\/.git/),
    ]);
    expect((await texts('.tabs span')).slice(0, 4)).toEqual([
      '0 groups',
      ...Array(3).fill('Not looked for'),
    ]);
  });

  describe('with every kind of file', () => {
    const words = {
      type: 'words',
      summary: '',
      before: 'Due in ',
      a: 'March',
      b: '<April>',
      after: ' at noon',
    };
    const groups = [
      groupOf(
        'identical',
        kept('/safe/a', { protected: true, keepReason: 'protected' }),
        kept('/safe/b', { protected: true, keepReason: 'protected', identicalTo: '/safe/a' }),
        kept('/link', {
          keepReason: 'hard link',
          keptFor: '/safe/b',
          identicalTo: '/safe/a',
          hardLinkOf: '/safe/b',
        }),
        copy('/c', { identicalTo: '/safe/a' }),
        copy('/c-link', { identicalTo: '/safe/a', hardLinkOf: '/c' }),
      ),
      groupOf('same data', kept('/Cafe\u0301'), copy('/small', { sameAs: '/Cafe\u0301' })),
      groupOf('same content', kept('-'), copy('/saved', { sameAs: '-' })),
      groupOf(
        'similar',
        kept('/march'),
        kept('/march-link', {
          keepReason: 'hard link',
          keptFor: '/march',
          identicalTo: '/march',
          hardLinkOf: '/march',
        }),
        kept('/april', { differences: [words] }),
        copy('/april-2', { sameAs: '/april' }),
        copy('/april-3', { sameAs: '/april', identicalTo: '/april-2' }),
        kept('/may', {
          keepReason: 'only copy',
          differences: [{ type: 'tone', summary: 'darker' }],
        }),
      ),
    ];
    let path;
    beforeAll(async () => {
      path = await reportOf(groups, {
        failures: [{ path: '/broken.pdf', message: 'It is cut off.' }],
        warnings: [{ path: '/may', message: 'A page is lost.' }],
        redundant: new Set(['/c', '/c-link', '/small', '/april-2', '/april-3']),
      });
    });
    beforeEach(() => open(path));
    afterEach(() => page.evaluate('localStorage.clear()'));

    test('has sections, reasons, changed words, failures and a filter', async () => {
      expect(await texts('.gain')).toEqual(['4 kB to gain by removing confirmed copies']);
      expect(await texts('.tabs span')).toEqual([
        '1 group · 1 kB',
        '2 groups · 2 kB',
        '0 groups',
        '1 group · 1 kB',
        '1 file',
        '1 warning',
      ]);
      await press('Similar');
      expect(await texts('.file .soft')).toContain('Keep Oldest');
      expect(await texts('.file:has(.warning) :is(.path, .warning)')).toEqual([
        '/may',
        'A page is lost.',
      ]);
      expect(await texts('.words, del, ins')).toEqual([
        'Due in March → <April> at noon',
        'March',
        '<April>',
      ]);
      await press('Failed');
      expect(await texts('article > *')).toEqual(['/broken.pdf', 'It is cut off.']);
      await page.fill('[type=search]', 'CAF\u00c9');
      expect(await texts('.path')).toEqual(['/Cafe\u0301', '/small']);
      await press('Tick confirmed copies in matching');
      expect(await downloaded()).toBe('/small\n');
    });

    test('ticks only confirmed copies of a file that stays', async () => {
      expect(await page.locator('.file:has(:disabled) .path').allTextContents()).toEqual([
        '/safe/a',
        '/safe/b',
        '/link',
      ]);
      await press('Tick all');
      expect(await status()).toMatch(/^5 files ticked, up to 4 kB[^.]*\.$/);
      expect(await downloaded()).toBe('/c\n/c-link\n/small\n/april-2\n/april-3\n');
    });

    test('warns before the last copy goes', async () => {
      await press('Similar');
      await box('/april').press('Space');
      await press('Tick all');
      expect(await status()).toMatch(/^4 files/);
      expect(await status()).not.toContain('No full copy');
      for (const name of ['/april-2', '/april-3', '/march', '/may']) await box(name).press('Space');
      expect(await status()).toContain('No full copy of 3 files would be left.');
      expect(await page.locator('article .danger:visible').count()).toBe(3);

      await press('Download list');
      expect(await texts('dialog .path')).toEqual(['/march', '/april', '/may']);
      expect(await downloaded('Download anyway')).toContain('/may\n');
      await press('Download list');
      await page.keyboard.press('Enter');
      expect(await downloaded()).toBe('/c\n/c-link\n/small\n/april-2\n/april-3\n');
    });

    test('passes axe and fits, in light on a desk and in dark on a phone', async () => {
      await page.evaluate(readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8'));
      await press('Similar');
      await box('/may').press('Space');
      for (const [colorScheme, width] of [
        ['dark', 320],
        ['light', 1200],
      ]) {
        await page.emulateMedia({ colorScheme });
        await page.setViewportSize({ width, height: 900 });
        const { violations } = await page.evaluate('axe.run({ resultTypes: ["violations"] })');
        expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
        expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(width);
      }
    });
  });

  test('lists full paths with their own bytes, between NULs where a name has a line break', async () => {
    await open(
      await reportOf([twins('/a', '/caf\udce9 é\u{1f4a9}'), twins('/b', './-two\nlines')]),
    );
    expect(await texts('.file:has(.copy) .path')).toEqual([
      '/caf\\xe9 é\u{1f4a9}',
      './-two\\nlines',
    ]);
    await press('Tick all');
    expect(await status()).toContain('NUL-separated');
    expect(await downloaded()).toBe(
      `/caf\xe9 \xc3\xa9\xf0\x9f\x92\xa9\0${process.cwd()}/-two\nlines\0`,
    );
  });

  test('marks what differs, and lines up a picture that is cropped, mirrored and turned', async () => {
    const square = { create: { width: 40, height: 20, channels: 3, background: 'teal' } };
    const png = await sharp(square).png().toBuffer();
    const folder = temporaryFolder({ 'a.png': png, 'b.png': png });
    const differences = [
      { type: 'cropped', summary: 'cropped', region: { x: 0.5, y: 0, width: 0.5, height: 1 } },
      { type: 'mirrored', summary: 'mirrored' },
      { type: 'turned', summary: 'turned', degrees: 90 },
      { type: 'region', summary: 'a corner', region: { x: 0, y: 0, width: 0.25, height: 0.5 } },
    ];
    const [a, b] = ['a.png', 'b.png'].map((name) => join(folder, name));
    await open(
      await reportOf([
        groupOf('similar', kept(a, { mode: 'image' }), kept(b, { mode: 'image', differences })),
      ]),
    );
    /** Where the marks are on the screen, in hundredths of the first picture. */
    const places = (figure) =>
      page.locator(figure).evaluate((node) => {
        const frame = node.querySelector('svg > g').getScreenCTM().inverse();
        return [...node.querySelectorAll('rect:not(.halo)')].map((rect) => {
          const { x, y, width, height } = rect.getBBox();
          const matrix = frame.multiply(rect.getScreenCTM());
          const corners = [new DOMPoint(x, y), new DOMPoint(x + width, y + height)].map((point) =>
            point.matrixTransform(matrix),
          );
          return ['x', 'y'].flatMap((axis) =>
            corners.map((corner) => Math.abs(Math.round(100 * corner[axis]))).sort((p, q) => p - q),
          );
        });
      });

    // The top left of `b` was its bottom left before the turn, and the bottom right before the mirroring.
    const [crop, corner] = [
      [50, 100, 0, 100],
      [75, 100, 75, 100],
    ];
    await press('Compare');
    expect(await texts('dialog li')).toEqual(['cropped', 'mirrored', 'turned', 'a corner']);
    expect(await places('figure:first-child')).toEqual([crop, corner]);
    expect(await places('figure:last-child')).toEqual([[0, 25, 0, 50]]);
    await press('Flip');
    expect(await texts('figure b')).toEqual(['a.png']);
    await page.keyboard.press('Space');
    expect(await texts('figure b')).toEqual(['b.png']);
    expect(await places('figure')).toEqual([[75, 100, 75, 100]]);
    await page.keyboard.press('Escape');
    expect(await texts(':focus')).toEqual(['Compare']);
  });

  test('holds 10,000 groups, a page at a time, and says how many previews it leaves out', async () => {
    const groups = Array.from({ length: 10_000 }, (_, at) =>
      twins(`/a/${at}.txt`, `/b/${at}.txt`, { mode: 'text' }),
    );
    groups[0].files.push(
      ...Array.from({ length: 500 }, (_, at) => copy(`/crowd/${at}`, { identicalTo: '/a/0.txt' })),
    );
    // The sixth is larger than any budget.
    const pool = poolOf(async (_, path) => ({ text: 'x'.repeat(path === '/a/5.txt' ? 3e7 : 9) }));
    const path = await reportOf(groups, { pool });
    expect(statSync(path).size).toBeLessThan(5e6);
    await open(path);
    expect(await page.textContent('.notice')).toContain('leaves out 9,995 previews');
    expect(await page.locator('*').count()).toBeLessThan(1000);
    await press('Show more copies (496 left)');
    expect(await page.locator('article:first-of-type .file').count()).toBe(18);

    await press('Tick all');
    await press('Next');
    expect((await texts('h3 bdi'))[0]).toBe('20.txt');
    await page.fill('[type=search]', 'b/9999');
    expect(await texts('.file:has(:checked) .path')).toEqual(['/b/9999.txt']);
    expect((await downloaded()).split('\n')).toHaveLength(10_501);
  });
});
