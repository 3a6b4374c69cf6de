import { readFileSync, rmSync, truncateSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import {
  describeWith,
  readSharedJson,
  seededBytes,
  sharedPath,
  temporaryFolder,
} from '@iscc-kit/testing';
import { AV1_VIDEO } from '@iscc-kit/testing/recordings';
import {
  cardOf,
  codeOn,
  commandLine,
  downloadFrom,
  fileOf,
  pick,
  press,
  verdictOn,
  visitPage,
} from './visit.js';

const EDITIONS = { iso: 'ISO 24138', v1: 'v1' };
const STORY = readFileSync(new URL('../src/samples/story.txt', import.meta.url), 'utf8');
const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const BROKEN = fileOf('broken.pdf', '%PDF-1.4 and nothing more');

describeWith('chromium', 'the page', () => {
  const visit = visitPage();

  describeWith('shared', 'on the official samples', () => {
    test('gives the codes of the command line, in both editions', async () => {
      const { page } = visit;
      const names = [
        'text/demo.txt',
        'image/demo.png',
        'text/demo.docx',
        'text/demo.doc',
        'text/demo.xls',
        'text/demo.ppt',
        'text/demo.rtf',
        'text/demo.html',
        'text/demo.pdf',
      ];
      const paths = names.map((name) => sharedPath('samples', name));
      await pick(page, paths);
      for (const path of paths) await press(page, `Details of ${basename(path)}`);
      for (const [edition, label] of Object.entries(EDITIONS)) {
        await page.getByRole('radio', { name: label }).check();
        const records = await commandLine(edition, ...paths);
        for (const [at, path] of paths.entries()) {
          const card = cardOf(page, basename(path));
          expect(await codeOn(card)).toBe(records[at].iscc);
          expect(await card.locator('.unit').allTextContents()).toEqual(records[at].units);
        }
        for (const [name, suffix] of [
          ['demo.png', '#browser'],
          ['demo.pdf', ''],
        ]) {
          const preview = cardOf(page, name).getByRole('img', { name: `Preview of ${name}` });
          await preview.evaluate((image) => image.decode());
          const record = records.find(({ filename }) => filename === name);
          const extractor = { ...record.extractor, name: record.extractor.name + suffix };
          expect(await downloadFrom(cardOf(page, name))).toEqual({ ...record, extractor });
        }
      }
    });

    test('fetches the decoder for audio and video only, again after a failure, with progress and its licence', async () => {
      const { page, context, faults } = visit;
      let release;
      const released = new Promise((resolve) => (release = resolve));
      const asked = [];
      await context.route(/ffmpeg-core/, async (route) => {
        asked.push(route.request().url());
        if (asked.length === 1) return route.abort();
        await released;
        return route.continue();
      });
      await pick(page, sharedPath('samples/text/demo.txt'));
      await cardOf(page, 'demo.txt').waitFor();
      expect([asked, await page.locator('.decoder').count()]).toEqual([[], 0]);

      const names = ['audio/demo.mp3', 'video/demo.mp4'];
      await pick(page, sharedPath('samples', names[0]));
      const failed = cardOf(page, 'demo.mp3');
      expect(await failed.locator('.notice').textContent()).toMatch(/decoder .* not be downloaded/);
      expect(await failed.textContent()).not.toMatch(/bundle|WebAssembly|wasmUrl/);
      faults.splice(0, faults.length, ...faults.filter((fault) => !fault.includes('ERR_FAILED')));
      await press(failed, 'Try again');
      await pick(page, sharedPath('samples', names[1]));
      await cardOf(page, 'demo.mp4', 'working').getByText('Loading the decoder: 0 %').waitFor();
      release();
      const expected = readSharedJson('samples/expected.json');
      for (const name of names) {
        const record = await downloadFrom(cardOf(page, basename(name)));
        expect(record).toMatchObject({
          name: expected[name].name,
          duration: expected[name].duration,
        });
        expect([record.units[1], record.warnings]).toEqual([expected[name].content, undefined]);
      }
      await context.unroute(/ffmpeg-core/);
      const licence = await page
        .getByRole('link', { name: 'Licence and source' })
        .evaluate((link) => fetch(link.href).then((response) => response.text()));
      expect(licence).toContain('GNU GENERAL PUBLIC LICENSE');
    });
  });

  test.each(Object.keys(EDITIONS))('takes a title as --name does, in %s', async (edition) => {
    const { page } = visit;
    const html = '<title>Own</title><meta name="description" content="About it"><p>Some words</p>';
    const path = join(temporaryFolder({ 'page.html': html }), 'page.html');
    const [own] = await commandLine(edition, path);
    const [named] = await commandLine(edition, path, '--name', ' Neuer  Titel ');
    await page.getByRole('radio', { name: EDITIONS[edition] }).check();
    await pick(page, path);
    const card = cardOf(page, 'page.html');
    expect(await downloadFrom(card)).toEqual(own);

    // Without the file, a second reading would fail.
    rmSync(path);
    await card.getByLabel('Title').fill(' Neuer  Titel ');
    await card.getByText(named.iscc).waitFor();
    expect(await downloadFrom(card)).toEqual(named);
    await card.getByLabel('Title').fill('');
    await card.getByText(own.iscc).waitFor();
  });

  test('refuses a title that iso refuses, and keeps the code', async () => {
    await pick(visit.page, fileOf('note.txt', 'Some words'));
    const card = cardOf(visit.page, 'note.txt');
    const code = await codeOn(card);
    await card.getByLabel('Title').fill('\u200b');
    await card.getByText('A title needs a visible character.').waitFor();
    expect(await codeOn(card)).toBe(code);
  });

  test('takes drops, pastes and typing, and copies the code', async () => {
    const { page } = visit;
    const name = 'Hello World.txt';
    const [{ iscc }] = await commandLine(
      'iso',
      join(temporaryFolder({ [name]: 'Hello World' }), name),
    );
    const sendFile = (type) =>
      page.evaluate((type) => {
        const data = new DataTransfer();
        data.items.add(new File(['Hello World'], 'Hello World.txt'));
        const init = { dataTransfer: data, clipboardData: data, bubbles: true };
        document.body.dispatchEvent(new (type === 'drop' ? DragEvent : ClipboardEvent)(type, init));
      }, type);
    async function expectCode() {
      expect(await codeOn(cardOf(page, name))).toBe(iscc);
      await press(cardOf(page, name), 'Copy');
      await press(page, `Remove ${name}`);
    }

    await page.getByLabel('Or type a text').fill('Hello World');
    await press(page, 'Identify text');
    await expectCode();
    for (const type of ['drop', 'paste']) {
      await sendFile(type);
      await expectCode();
    }
    await page.evaluate(() => navigator.clipboard.writeText('Hello World'));
    await page.keyboard.press('Control+V');
    await expectCode();
    await page.keyboard.press('Control+V');
    await page.getByText('ISCC-CODE, edition iso.').waitFor();
    expect(await page.locator('#code').inputValue()).toBe(iscc);
  });

  test('compares the sample pairs', async () => {
    const { page } = visit;
    await press(page, 'A picture and its small JPEG');
    expect(await verdictOn(page)).toBe('Same content, different encoding');
    expect(await page.locator('.decides strong').allTextContents()).toEqual(['Image-Code']);
    expect(await page.locator('.pairs').textContent()).not.toMatch(/Different|Not /);
    expect(await page.locator('rect.changed').count()).toBe(0);
    await press(page, 'Remove all');
    await press(page, 'A retouched picture');
    expect(await verdictOn(page)).toBe('Similar, but not the same');
    const side = page.locator('.canvas').last();
    const [picture, mark] = [
      await side.locator('image').first().boundingBox(),
      await side.locator('rect.changed').boundingBox(),
    ];
    // The boat is drawn around 42, 46 on a sheet of 96 by 64.
    expect((96 * (mark.x + mark.width / 2 - picture.x)) / picture.width / 42).toBeCloseTo(1, 1);
    expect((64 * (mark.y + mark.height / 2 - picture.y)) / picture.height / 46).toBeCloseTo(1, 1);
    await press(page, 'Remove all');
    await press(page, 'Unrelated pictures');
    expect(await verdictOn(page)).toBe('Different content');
    const grid = page.locator('.pairs .is-content svg');
    const crosses = (await grid.locator('.differs').getAttribute('d')).match(/M/g).length;
    expect(await grid.getAttribute('aria-label')).toBe(`${crosses} of 256 bits differ`);
    await press(page, 'Remove all');
    await press(page, 'A text and its edit');
    expect(await verdictOn(page)).toBe('Similar, but not the same');
    expect(await page.locator('del').allTextContents()).toEqual([
      'forty-one',
      'tin',
      'peppermints',
      'They',
    ]);
    expect(await page.locator('ins').first().textContent()).toBe('thirty-eight');
    expect(await page.locator('mark').allTextContents()).toEqual(
      expect.arrayContaining(['forty-one', 'thirty-eight']),
    );
  });

  test('cuts passages by the code points of the cleaned text', async () => {
    const { page } = visit;
    const noise = (seed) => seededBytes(seed, 600).toString('hex').replaceAll('0', ' ');
    const front = `${'😀\u200b😀 e\u0301 '.repeat(150)}\r\n\r\n\r\n\r\n`;
    await pick(page, [fileOf('a.txt', front + STORY), fileOf('b.txt', noise('b') + STORY)]);
    const same = page.locator('.passages li', { hasText: 'Word for word' }).locator('blockquote');
    expect(STORY).toContain(await same.first().textContent());
    await pick(page, fileOf('c.txt', noise('c')));
    await page.getByText('These texts have no passage in common.').waitFor();
  });

  test('explains a code, or says what is wrong with it', async () => {
    const { page } = visit;
    const explainer = page.getByRole('region', { name: 'Your code' });
    const field = page.getByLabel('Or paste a code');
    await field.fill(' iscc:eaaskdnznyguuf5a ');
    expect(await explainer.textContent()).toContain('CONTENT-TEXT-V0-64-250db96e0d4a17a0');
    await field.fill('CtBhxPvgNFWKh');
    expect(await explainer.textContent()).toContain('Text-Code, edition v1.');
    await field.fill('ISCC:EAASKDNZNYGUUF5!');
    expect(await explainer.getByRole('status').textContent()).toContain('!');
    expect(await field.getAttribute('aria-invalid')).toBe('true');
    expect(await explainer.locator('.units').count()).toBe(0);
    await field.fill('ISCC:EAASKDNZNYGU');
    expect(await explainer.getByRole('status').textContent()).toMatch(
      /it is cut off.*Copy it again/,
    );
  });

  test('compares a pasted code of either edition with the files', async () => {
    const { page } = visit;
    const path = join(temporaryFolder({ 'original.txt': STORY }), 'original.txt');
    await pick(page, [
      fileOf('edit.txt', STORY.replace('forty-one', 'ten')),
      fileOf('other.txt', 'Something else'),
    ]);
    for (const edition of Object.keys(EDITIONS)) {
      const [{ iscc }] = await commandLine(edition, path);
      await page.fill('#code', iscc);
      await page.getByText('1 of 2 files may be alike').waitFor();
      expect(await page.locator('.matches li p').allTextContents()).toEqual([
        expect.stringMatching(/^edit.txt May be alike. Its Text-Code/),
      ]);
    }
  });

  test('compares typed markup as the text that it is', async () => {
    const { page } = visit;
    for (const tag of ['b', 'i']) {
      await page
        .getByLabel('Or type a text')
        .fill(`<!doctype html><html><p><${tag}>${STORY}</p></html>`);
      await press(page, 'Identify text');
    }
    expect(await verdictOn(page)).toBe('Similar, but not the same');
    expect(await page.locator('ins').textContent()).toContain('<i>');
  });

  test('cancelling ends the worker, and the page goes on', async () => {
    const { page } = visit;
    const path = join(temporaryFolder({ 'huge.bin': '' }), 'huge.bin');
    truncateSync(path, 2 ** 35);
    await page.reload();
    const [worker] = await Promise.all([page.waitForEvent('worker'), pick(page, path)]);
    await pick(page, fileOf('small.txt', 'Not held up'));
    await cardOf(page, 'small.txt').waitFor();
    await cardOf(page, 'huge.bin', 'working').getByRole('progressbar').waitFor();
    await Promise.all([worker.waitForEvent('close'), press(page, 'Cancel')]);
    expect(await cardOf(page, 'huge.bin', 'cancelled').textContent()).toContain('No code was made');
  });

  test('a damaged or unreadable file keeps Data and Instance, and says why', async () => {
    const { page } = visit;
    const film = fileOf('film.ivf', AV1_VIDEO);
    const drawing = fileOf('a.svg', '<svg xmlns="http://www.w3.org/2000/svg"/>');
    await pick(page, [BROKEN, film, drawing, fileOf('good.txt', 'Fine'), fileOf('empty.txt', '')]);
    const unitsOf = async (name) => {
      await cardOf(page, name).waitFor();
      return cardOf(page, name).locator('.units strong').allTextContents();
    };
    expect(await unitsOf('broken.pdf')).toEqual(['Data-Code', 'Instance-Code']);
    expect(await cardOf(page, 'broken.pdf').textContent()).toMatch(/Content not read.*PDF/);
    expect(await unitsOf('good.txt')).toHaveLength(4);
    expect(await cardOf(page, 'empty.txt').textContent()).toContain('the file is empty');
    expect(await cardOf(page, 'film.ivf').textContent()).toMatch(/lacks .*"AV1".*command line/);
    expect(await cardOf(page, 'a.svg').textContent()).toMatch(/SVG images.*command line/);
    expect(await page.textContent('main')).not.toMatch(/Install|@iscc-kit|in Node/);
  });

  test('markup in names, titles and files stays text', async () => {
    const { page } = visit;
    const markup = '<img id=planted src=planted.png>';
    const svg = '<svg xmlns="http://www.w3.org/2000/svg" id="planted"><text>Drawn</text></svg>';
    const html = `<title>${markup}</title><p id=planted>&lt;b id=planted&gt;Shown</p>`;
    await pick(page, [fileOf(`${markup}.html`, html), fileOf('drawing.svg', svg)]);
    const card = cardOf(page, `${markup}.html`);
    expect(await card.getByRole('textbox').inputValue()).toBe(markup);
    expect(await card.locator('.preview').textContent()).toContain('<b id=planted>Shown');
    await verdictOn(page);
    expect(await page.locator('#planted').count()).toBe(0);
  });

  test('the policy keeps the page and its workers from another origin', async () => {
    let requests = 0;
    const other = createServer((_request, response) => response.end(String(++requests)));
    await new Promise((resolve) => other.listen(0, '127.0.0.1', resolve));
    // A page of its own, because a refusal is logged as an error.
    const page = await visit.context.browser().newPage();
    try {
      await page.goto(visit.page.url());
      await pick(page, fileOf('note.txt', 'Some words'));
      await cardOf(page, 'note.txt').waitFor();
      const attempt = `fetch('http://127.0.0.1:${other.address().port}', { mode: 'no-cors' })`;
      await expect(page.evaluate(attempt)).rejects.toThrow('Failed to fetch');
      await expect(page.workers()[0].evaluate(attempt)).rejects.toThrow('Failed to fetch');
      expect(requests).toBe(0);
    } finally {
      await page.close();
      other.close();
    }
  });

  test('says that it searched only the start of a long text', async () => {
    const long = STORY.repeat(700);
    await pick(visit.page, [fileOf('long.txt', long), fileOf('short.txt', STORY)]);
    await verdictOn(visit.page);
    await visit.page.locator('.passages').evaluate((details) => (details.open = true));
    await visit.page.getByText('Only the first million characters').waitFor();
    expect(await visit.page.locator('.passages li').count()).toBe(3);
    await press(visit.page, 'Show more passages');
    expect(await visit.page.locator('.passages li').count()).toBe(23);
  });

  test('the main states are accessible and fit a phone, in light and dark', async () => {
    const { page } = visit;
    await page.evaluate(AXE);
    async function expectSound() {
      for (const [colorScheme, width] of [
        ['light', 1200],
        ['dark', 360],
      ]) {
        await page.emulateMedia({ colorScheme });
        await page.setViewportSize({ width, height: 800 });
        const { violations } = await page.evaluate('axe.run({ resultTypes: ["violations"] })');
        expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
        expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(width);
      }
    }
    await expectSound();
    await press(page, 'A text and its edit');
    await page.fill('#code', await codeOn(cardOf(page, 'the-last-ferry.txt')));
    await verdictOn(page);
    await expectSound();
    await press(page, 'Remove all');
    await pick(page, [BROKEN, fileOf(`${'long'.repeat(40)}.bin`, [0, 1, 2])]);
    await page.fill('#code', 'no code');
    expect(await verdictOn(page)).toBe('Can’t tell if the content is the same');
    await expectSound();
    await press(page, 'Remove all');
    await press(page, 'Several files');
    await press(page, 'Compare lighthouse-retouched.png with lighthouse.png');
    await verdictOn(page);
    await expectSound();
  });
});
