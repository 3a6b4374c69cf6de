/** A stranger's plugin, in real processes, each with its own project to find it in. */
import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { textCode } from '@iscc-kit/text';
import { repositoryRoot, temporaryFolder } from '@iscc-kit/testing';
import { iscc } from './run.js';

const NAME = 'iscc-extractor-subtitles';
const EXAMPLE = join(repositoryRoot, 'examples', 'extractor-subtitles');
/** The official suite's Text-Code of "Hello World". */
const HELLO = 'ISCC:EAASKDNZNYGUUF5A';

/** A user's project with the example and the facade installed. */
function project(files) {
  const cwd = temporaryFolder({
    'package.json': '{}',
    'a.srt':
      '1\n00:00:01,000 --> 00:00:02,000\n<i>Hello</i>\n\n2\n00:00:03,000 --> 00:00:04,000\nWorld\n',
    'b.vtt': 'WEBVTT Greeting\n\n00:01.000 --> 00:02.000\n<v Ana>Hello World\n',
    ...files,
  });
  mkdirSync(join(cwd, 'node_modules'), { recursive: true });
  symlinkSync(EXAMPLE, join(cwd, 'node_modules', NAME), 'junction');
  symlinkSync(
    join(repositoryRoot, 'packages', 'iscc-kit'),
    join(cwd, 'node_modules', 'iscc-kit'),
    'junction',
  );
  return cwd;
}

function runScript(cwd) {
  const { stdout, stderr } = spawnSync(process.execPath, ['main.mjs'], { cwd, encoding: 'utf8' });
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

const MANIFEST = { 'package.json': JSON.stringify({ iscc: { plugins: [NAME] } }) };

test.each([
  ['--plugin with its name', ['--plugin', NAME], {}],
  ['--plugin with its file', ['--plugin', join(EXAMPLE, 'dist', 'index.js')], {}],
  ['--plugin with its folder', ['--plugin', `./node_modules/${NAME}`], {}],
  ['package.json', [], MANIFEST],
])("the command's workers load the example through %s", async (_, flags, files) => {
  const run = await iscc([...flags, '--jobs', '2', '--json', 'a.srt', 'b.vtt'], {
    cwd: project(files),
  });
  expect(run.stderr).toBe('');
  expect(run.records().map(({ name, mediatype, units }) => [name, mediatype, units[1]])).toEqual([
    ['a', 'application/x-subrip', HELLO],
    ['Greeting', 'text/vtt', HELLO],
  ]);
});

test('a plugin that is installed but not named is not loaded', async () => {
  const [record] = (await iscc(['--json', 'a.srt'], { cwd: project() })).records();
  expect(record.extractor.name).toBe('@iscc-kit/extractors');
});

test.each([
  ['a value', '[subtitles]', {}],
  ['a name', `['${NAME}']`, {}],
  ['package.json', 'undefined', MANIFEST],
])('the library takes it as %s, in a worker thread too', (_, plugins, files) => {
  const main = `
    import { isMainThread, parentPort, Worker } from 'node:worker_threads';
    import subtitles from '${NAME}';
    import { identify } from 'iscc-kit';
    const { units } = await identify(isMainThread ? 'a.srt' : 'b.vtt', { plugins: ${plugins} });
    if (!isMainThread) parentPort.postMessage(units[1]);
    else new Worker(new URL(import.meta.url)).on('message', (code) => console.log(JSON.stringify([units[1], code])));`;
  expect(runScript(project({ ...files, 'main.mjs': main }))).toEqual([HELLO, HELLO]);
});

const extractor = (more = '') => `{
  kind: 'extractor', name: 'odd', contract: 1, mediaTypes: ['x/odd'], extensions: { srt: 'x/odd' },
  extract: async () => ({ content: { mode: 'text', text: 'Hello World' } }), ${more} }`;

test.each([
  ['module.exports', './odd.cjs', { 'odd.cjs': `module.exports = ${extractor()}` }],
  [
    'a compiled default export',
    './odd.cjs',
    { 'odd.cjs': `exports.__esModule = true; exports.default = [${extractor()}]` },
  ],
  [
    'a folder with main',
    './odd',
    { 'odd/package.json': '{"main":"main.js"}', 'odd/main.js': `module.exports = ${extractor()}` },
  ],
  [
    'a package for require alone',
    'odd',
    {
      'node_modules/odd/package.json': '{"exports":{"require":"./main.js"}}',
      'node_modules/odd/main.js': `module.exports = ${extractor()}`,
    },
  ],
])('CommonJS loads: %s', async (_, name, files) => {
  const [record] = (
    await iscc(['--plugin', name, '--json', 'a.srt'], { cwd: project(files) })
  ).records();
  expect(record.units[1]).toBe(HELLO);
});

const giving = (content) => extractor(`extract: async () => ({ content: ${content} })`);
const unit = (name, result) =>
  `{ kind: 'unit', name: 'odd', contract: 1, unit: '${name}', editions: { iso: async () => (${result}) } }`;
const OOPS = `() { throw new Error('oops'); }`;

/** What the module exports, and what the error must say. */
const FAULTS = [
  [`(function ${OOPS})()`, /odd-\d+\.mjs can't be loaded: oops/],
  ['7', /odd-\d+\.mjs is not a plugin/],
  ['[]', /odd-\d+\.mjs is not a plugin/],
  [extractor('contract: 2'), /odd wants plugin contract 2/],
  [extractor(`sniff${OOPS}`), /odd failed: oops/],
  [extractor('sniff: () => true'), /odd breaks.*sniff\(\) must be a media type/],
  [extractor(`extract${OOPS}`), /odd failed: oops/],
  [giving(`'text'`), /odd breaks.*content must be an object/],
  [giving(`{ mode: 'audio', fingerprint: [1, 2 ** 31] }`), /odd breaks.*fingerprint\[1\]/],
  [giving(`{ mode: 'video', frames: [[1, 2]] }`), /odd breaks.*frames\[0\] must be 380 numbers/],
  [giving(`{ mode: 'video', frames: [Array(380).fill(0.5)] }`), /odd breaks.*frames\[0\]\[0\]/],
  [
    giving(
      `{ mode: 'image', raster: { width: 1, height: 1, channels: 1, data: new Uint8Array(1), orientation: 9 } }`,
    ),
    /odd breaks.*orientation/,
  ],
  [unit('text', `{ code: 'nonsense' }`), /odd breaks.*not a valid ISCC/],
  [unit('text', `{ code: 'CtBhxPvgNFWKh' }`), /odd breaks.*not a valid ISCC/],
  [unit('text', `{ code: '${HELLO.slice(5)}' }`), /odd breaks.*written as ISCC:/],
  [unit('text', `{ code: '${textCode('a', { bits: 128 }).iscc}' }`), /odd breaks.*with 64 bits/],
  [unit('meta', `{ code: '${HELLO}' }`), /odd breaks.*of kind meta/],
  [unit('text', `{ code: '${HELLO}', fields: { iscc: 'mine' } }`), /odd breaks.*fields\.iscc/],
  [unit('data', '{}'), /odd breaks.*hasher\.update/],
];

test('in the library, a faulty plugin gets an error with its name', () => {
  const modules = FAULTS.map(([source], index) => [`odd-${index}.mjs`, `export default ${source}`]);
  const main = `
    import { identify } from 'iscc-kit';
    const errors = [];
    for (const name of ${JSON.stringify(modules.map(([name]) => name))}) {
      const { code, message } = await identify('a.srt', { plugins: [name] }).catch((error) => error);
      errors.push(code + ' ' + message);
    }
    console.log(JSON.stringify(errors));`;
  expect(runScript(project({ ...Object.fromEntries(modules), 'main.mjs': main }))).toEqual(
    FAULTS.map(([, { source }]) => expect.stringMatching(`^PLUGIN_FAILED .*${source}`)),
  );
});

const FILES = ['--jobs', '2', 'a.srt', 'b.vtt'];

test.each([
  [FILES, ...FAULTS[0]],
  [FILES, ...FAULTS[3]],
  [FILES, ...FAULTS[4]],
  [FILES, ...FAULTS[12]],
  [['plugins'], extractor(`requirements${OOPS}`), /odd failed: oops/],
  [
    ['plugins'],
    extractor('requirements: async () => 7'),
    /odd breaks.*requirements\(\) must be an array/,
  ],
])('so it does in the command, without a stack trace (%#)', async (args, source, message) => {
  const cwd = project({ 'odd-0.mjs': `export default ${source}` });
  const { status, stderr } = await iscc([...args, '--plugin', './odd-0.mjs'], { cwd });
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(status).toBe(1);
});
