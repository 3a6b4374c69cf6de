import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  describeWith,
  readSharedJson,
  seededBytes,
  sharedPath,
  temporaryFolder,
} from '@iscc-kit/testing';
import { publishedPackages } from '../../release/packages.js';
import { identifyInChromium } from '../browser.js';
import { FOR_BROWSERS, FOR_NODE } from '../bundlers.js';
import { createProject, exec } from '../project.js';

const EXTERNAL = [
  'sharp',
  '@imagemagick/magick-wasm',
  '@embedpdf/pdfium',
  '@photostructure/sqlite',
  '@iscc-kit/extractor-pdf',
];

const samples = (family, ...extensions) => extensions.map((one) => `${family}/demo.${one}`);
const DOCUMENTS = samples('text', 'txt', 'md', 'html', 'docx', 'epub', 'xlsx', 'xls', 'doc', 'rtf');
const PDF = 'text/demo.pdf';
const IN_BROWSERS = [...DOCUMENTS, PDF, 'image/demo.jpg'];
const IN_NODE = [
  ...DOCUMENTS,
  PDF,
  ...samples('image', 'jpg', 'psd'),
  'audio/demo.mp3',
  'video/demo.mp4',
];

/** Its front matter and its encoding each load a library that the samples don't. */
const NOTE = Buffer.from('---\ntitle: Grüße\n---\nSchöne Grüße aus München, für später.', 'latin1');

const STRAYS = ['worker.js', 'segment-worker.js', 'iscc-tile-worker.js', '../iscc-worker.js'];

const pathOf = (name) => sharedPath('samples', name);
const holdsFfmpeg = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => /\.[cm]?js$/.test(name))
    .some((name) => readFileSync(join(folder, name), 'utf8').includes('ffmpeg-core.wasm'));
const saying = (words) => ({ message: expect.stringContaining(words) });

describeWith(['shared', 'ffmpeg', 'chromium'], 'a bundled program', () => {
  const expected = readSharedJson('samples/expected.json');
  const project = createProject('npm', {
    'note.md': NOTE,
    large: Buffer.alloc(2 ** 27, seededBytes('large', 9_999_991)),
  });
  const inProject = (...parts) => join(project.folder, ...parts);
  const runner =
    (script) =>
    (job, ...paths) =>
      JSON.parse(exec(project.folder, process.execPath, script, job, ...paths));
  const unbundled = runner('unbundled/main.js');
  let records;
  let sums;

  beforeAll(() => {
    const names = publishedPackages().map(({ name }) => name.replace('@iscc-kit/', ''));
    project.install(...names.filter((name) => !['cli', 'catalog-postgres'].includes(name)));
    const programs = new URL('../programs', import.meta.url);
    for (const folder of ['.', 'unbundled'])
      cpSync(programs, inProject(folder), { recursive: true });
    project.write('unbundled/package.json', '{ "type": "module" }');
    const all = unbundled('explicit', ...IN_NODE.map(pathOf));
    records = Object.fromEntries(IN_NODE.map((name, at) => [name, all[at]]));
    sums = unbundled('sum', 'large');
  });
  const recordsOf = (names) => names.map((name) => records[name]);

  test('is compared with an unbundled one, which gives the official codes', () => {
    for (const name of IN_NODE) {
      expect(records[name].iscc).toEqual(expected[name].iscc ?? expect.stringMatching(/^ISCC:/));
    }
    expect(sums).toMatchObject([{ iscc: expect.stringMatching(/^ISCC:/) }]);
  });

  describe.each(FOR_NODE)('for Node, by $name', ({ name, extension, build }) => {
    describe('beside its external packages', () => {
      const out = inProject(name.replace(/\W/g, ''));
      const run = runner(join(out, `main.${extension}`));
      beforeAll(() => build(project, out, EXTERNAL));

      test('reads every family', () => {
        expect(run('explicit', ...IN_NODE.map(pathOf))).toEqual(recordsOf(IN_NODE));
        expect(run('explicit', 'note.md')).toMatchObject([{ name: 'Grüße' }]);
      });

      test('holds no ffmpeg, and finds the package beside it', () => {
        expect(holdsFfmpeg(out)).toBe(false);
        const [record] = run('wasm', pathOf('audio/demo.mp3'));
        expect(record.units).toEqual(records['audio/demo.mp3'].units);
        expect(record.extractor.decoder).toBe('@iscc-kit/ffmpeg-wasm');
      });

      test('gives a v1 code', () => {
        const path = pathOf('image/demo.jpg');
        const [{ iscc }] = unbundled('v1', path);
        expect(run('v1', path)).toMatchObject([{ iscc: expect.stringContaining(iscc) }]);
      });

      test.each(['found', 'bundledPool'])('does the job "%s"', (job) => {
        expect(run(job, pathOf(PDF))).toEqual([records[PDF]]);
      });

      test('runs pdf.js and SQLite', () => {
        expect(run('pdfjs', pathOf(PDF))).toMatchObject([{ text: expect.stringMatching(/\w/) }]);
        expect(run('catalog', join(out, 'catalog.db'))).toEqual(['opened']);
      });
    });

    describe('with nothing external, among stray scripts', () => {
      const out = join(temporaryFolder(), 'dist');
      const run = runner(join(out, `main.${extension}`));
      const trace = join(out, 'a stray was started');
      beforeAll(() => {
        build(project, out, []);
        const script = `require('node:fs').writeFileSync(${JSON.stringify(trace)}, '');`;
        for (const stray of STRAYS) writeFileSync(join(out, stray), script);
      });

      test('reads documents and a large file', () => {
        expect(run('explicit', ...DOCUMENTS.map(pathOf))).toEqual(recordsOf(DOCUMENTS));
        expect(run('explicit', 'note.md', pathOf('text/demo.sqlite'))).toMatchObject([
          { name: 'Grüße' },
          { mediatype: expect.stringContaining('sqlite') },
        ]);
        expect(run('sum', 'large')).toEqual(sums);
        expect(existsSync(trace)).toBe(false);
      });

      test.each([
        ['explicit', 'image/demo.jpg', saying('keep sharp external')],
        ['explicit', 'image/demo.psd', { warnings: [saying('magick-wasm external')] }],
        ['explicit', PDF, saying('keep @embedpdf/pdfium external')],
        ['wasm', 'audio/demo.mp3', { warnings: [saying('npm install @iscc-kit/ffmpeg-wasm')] }],
        ['pdfjs', PDF, saying('Keep @iscc-kit/extractor-pdf external')],
        ['catalog', PDF, saying('keep @photostructure/sqlite external')],
        ['pool', PDF, saying('@iscc-kit/batch was bundled')],
        ['found', PDF, saying("can't look for plugins")],
      ])('says what "%s" lacks for %s', (job, sample, outcome) => {
        expect(run(job, pathOf(sample))).toMatchObject([outcome]);
        expect(existsSync(trace)).toBe(false);
      });
    });
  });

  describe('in Chromium', () => {
    // The reader of images has a name of its own there.
    const inBrowsers = () =>
      recordsOf(IN_BROWSERS).map((record) => ({
        ...record,
        extractor: {
          ...record.extractor,
          name: record.extractor.name.replace(/image$/, '$&#browser'),
        },
      }));

    test('by Vite', async () => {
      const out = temporaryFolder();
      FOR_BROWSERS.vite(project, out);
      expect(holdsFfmpeg(out)).toBe(false);
      expect(await identifyInChromium(out, IN_BROWSERS)).toEqual(inBrowsers());
    });

    describe('with ffmpeg as WebAssembly', () => {
      const SONG = 'audio/demo.mp3';
      const played = () => [{ iscc: expected[SONG].iscc }];

      test('by Vite', async () => {
        const out = temporaryFolder();
        FOR_BROWSERS.vite(project, out, 'player.js');
        expect(await identifyInChromium(out, [SONG])).toMatchObject(played());
      });

      test('by esbuild, once its worker and ffmpeg-core.wasm are beside it', async () => {
        const out = temporaryFolder();
        const more = [
          'ffmpeg-worker=@iscc-kit/ffmpeg-wasm/worker',
          '--define:globalThis.BY_HAND=true',
        ];
        FOR_BROWSERS.esbuild(project, out, 'player.js', ...more);
        expect(await identifyInChromium(out, [SONG])).toMatchObject([saying('"wasmUrl"')]);
        const file = 'ffmpeg-core.wasm';
        cpSync(inProject('node_modules/@ffmpeg/core/dist/esm', file), join(out, file));
        expect(await identifyInChromium(out, [SONG])).toMatchObject(played());
      });
    });

    test('by esbuild, once pdfium.wasm is beside it', async () => {
      const out = temporaryFolder();
      FOR_BROWSERS.esbuild(project, out);
      expect(await identifyInChromium(out, [PDF])).toMatchObject([
        saying('copy the file beside the bundle'),
      ]);
      cpSync(inProject('node_modules/@embedpdf/pdfium/dist/pdfium.wasm'), join(out, 'pdfium.wasm'));
      expect(await identifyInChromium(out, IN_BROWSERS)).toEqual(inBrowsers());
    });
  });
});
