import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import extractor from '@iscc-kit/extractor-pdf';
import { clean } from '@iscc-kit/normalize';
import { DEFAULT_LIMITS } from '@iscc-kit/registry';
import {
  describeWith,
  isccError,
  readShared,
  readSharedJson,
  temporaryFolder,
} from '@iscc-kit/testing';
import { textCode } from '@iscc-kit/text';
import { pdfOf, showing, stream } from './pdf.js';

const extract = (bytes, signal = new AbortController().signal, limits = DEFAULT_LIMITS) =>
  extractor.extract({ bytes: async () => bytes }, { signal, limits });
const hello = stream(showing('(Hello)'));

describeWith('shared', 'real PDFs', () => {
  test('demo.pdf', async () => {
    const {
      name,
      characters,
      content: iscc,
    } = readSharedJson('samples/expected.json')['text/demo.pdf'];
    const { content, ...rest } = await extract(readShared('samples/text/demo.pdf'));
    expect(textCode(clean(content.text))).toEqual({ iscc, characters });
    expect(rest).toMatchObject({ metadata: { name }, warnings: [] });
  });

  test('report.pdf', async () => {
    const { title, ...code } = readSharedJson('vectors/documents/expected.json');
    const { content, ...rest } = await extract(readShared('vectors/documents/report.pdf'));
    expect(textCode(clean(content.text), { bits: 256 })).toEqual(code);
    expect(rest).toMatchObject({ metadata: { name: title }, warnings: [] });
  });
});

const sniff = (...parts) => {
  const head = Buffer.concat(parts.map((part) => Buffer.from(part)));
  const read = async (at, length) => head.subarray(at, at + length);
  return extractor.sniff({ head, size: head.length, read });
};

test('sniffs a PDF, also behind other bytes, and not a text about one', async () => {
  expect(await sniff(pdfOf([hello]))).toBe('application/pdf');
  expect(await sniff('Notice: no cache\n', pdfOf([hello]))).toBe('application/pdf');
  expect(await sniff('It starts with %PDF-1.7.')).toBeUndefined();
  expect(await sniff('An example:\n', pdfOf([hello]), 'That is all.')).toBeUndefined();
});

test('right-to-left text gives a warning, unless it is only a word in many', async () => {
  const hebrew = stream(showing('(abab)', 'Hebrew'));
  expect((await extract(pdfOf([hebrew, hello]))).warnings).toMatchObject([
    { code: 'CONTENT_UNCERTAIN', message: expect.stringContaining('right-to-left') },
  ]);
  expect((await extract(pdfOf([hebrew, ...Array(50).fill(hello)]))).warnings).toEqual([]);
});

test('reads pages in order, CJK through its cMap, and several files at once', async () => {
  const japanese = stream(showing('<93fa967b>', 'Japanese'));
  const files = [pdfOf([hello, stream(''), japanese]), pdfOf([stream('', '/Filter /FlateDecode')])];
  expect(await Promise.all(files.map((file) => extract(file)))).toMatchObject([
    { content: { text: expect.stringMatching(/^Hello\s+日本\s*$/) }, warnings: [] },
    { content: { text: '' }, warnings: [] },
  ]);
});

const xmp = `<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title><rdf:Alt>
<rdf:li xml:lang="x-default">Cat</rdf:li><rdf:li xml:lang="de">Katze</rdf:li>
</rdf:Alt></dc:title></rdf:Description></rdf:RDF>`;

test.each([
  ['/Title ( )', { name: 'Cat' }],
  [
    '/Title (<b>A</b>  B) /Subject (S) /Author (Ann)',
    { name: 'A B', description: 'S', creator: 'Ann' },
  ],
  [
    '/Title (T) /Subject (S) /iscc_name (N) /iscc_description (D) /iscc_meta (data:,x)',
    { name: 'N', description: 'D', meta: 'data:,x' },
  ],
])('metadata of %s', async (info, expected) => {
  expect((await extract(pdfOf([hello], { info, xmp }))).metadata).toEqual(expected);
});

test('broken XMP costs nothing else', async () => {
  const file = pdfOf([hello], { info: '/Title (T)', xmp: xmp.replace('Cat', 'A & B') });
  expect(await extract(file)).toMatchObject({
    metadata: { name: 'T' },
    warnings: [{ code: 'METADATA_SKIPPED' }],
  });
});

const deflated = deflateSync(showing('(Hello)')).toString('latin1');

test.each([
  ['is no deflate stream', stream('not deflated', '/Filter /FlateDecode')],
  ['is cut off', stream(deflated.slice(0, 8), '/Filter /FlateDecode')],
  ['has an unknown filter', stream('x', '/Filter /Other')],
  ['has a broken font', stream(showing('<0001>', 'Broken'))],
])('a page that %s is an error', async (_, page) => {
  await expect(extract(pdfOf([hello, page]))).rejects.toEqual(isccError('FILE_DAMAGED', /page 2/));
});

test('a page that is read in part gives a warning', async () => {
  const page = stream(`${showing('(Hello)')} ${showing('<0001>', 'Broken')}`);
  expect((await extract(pdfOf([page]))).warnings).toEqual([
    { code: 'CONTENT_UNCERTAIN', message: expect.stringContaining('page 1') },
  ]);
});

test.each([
  ['no PDF', Buffer.from('%PDF-1.7\nnothing')],
  ['half a PDF', pdfOf([hello, hello]).subarray(0, 1200)],
  ['a PDF without its end', pdfOf([hello]).subarray(0, -20)],
])('%s is damaged', async (_, bytes) => {
  await expect(extract(bytes)).rejects.toEqual(isccError('FILE_DAMAGED'));
});

test('a PDF with a password says so', async () => {
  const key = `<${'ab'.repeat(32)}>`;
  const trailer = `/ID [<01> <01>] /Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O ${key} /U ${key} >>`;
  await expect(extract(pdfOf([hello], { trailer }))).rejects.toEqual(
    isccError('FILE_ENCRYPTED', /password/),
  );
});

test.each([
  ['blank', ''],
  ['scanned', 'q 300 0 0 100 0 0 cm BI /W 2 /H 2 /BPC 8 /CS /G ID abcd EI Q'],
])('a %s PDF gives no text', async (_, page) => {
  const result = await extract(pdfOf([stream(page), stream(page)]));
  expect(result).toMatchObject({ content: { text: '' }, warnings: [] });
});

test('a compression bomb is refused, and the next file is read', async () => {
  const spaces = deflateSync(deflateSync(Buffer.alloc(2 ** 24, ' '))).toString('latin1');
  const bomb = pdfOf([hello, stream(spaces, '/Filter [/FlateDecode /FlateDecode]')]);
  await expect(extract(bomb, undefined, { expandedBytes: 2 ** 22 })).rejects.toEqual(
    isccError('LIMIT_EXCEEDED', /"expandedBytes"/),
  );
  const { content } = await extract(bomb, undefined, { expandedBytes: 2 ** 24 });
  expect(content.text).toMatch(/^Hello/);
});

test('an abort ends one file and not the next', async () => {
  const long = pdfOf([stream(showing('(Hello)').concat('\n').repeat(200_000))]);
  await expect(extract(long, AbortSignal.timeout(20))).rejects.toEqual(isccError('ABORTED'));
  expect((await extract(pdfOf([hello]))).content.text).toMatch(/^Hello/);
});

test('in a worker thread it prints nothing and lets the process end', () => {
  const entry = new URL('../dist/index.js', import.meta.url);
  const folder = temporaryFolder({
    'flawed.pdf': pdfOf([stream(`${showing('(Hello)')} ${showing('<0001>', 'Broken')}`)]),
    'main.mjs': `import { readFile } from 'node:fs/promises';
      import { isMainThread, Worker } from 'node:worker_threads';
      import extractor from ${JSON.stringify(entry)};
      if (isMainThread) new Worker(new URL(import.meta.url));
      else {
        const file = { bytes: () => readFile('flawed.pdf') };
        const { content } = await extractor.extract(file, { signal: new AbortController().signal, limits: ${JSON.stringify(DEFAULT_LIMITS)} });
        console.log(content.text.trim());
      }`,
  });
  const run = spawnSync(process.execPath, [join(folder, 'main.mjs')], {
    cwd: folder,
    encoding: 'utf8',
    timeout: 60_000,
  });
  expect(run).toMatchObject({ status: 0, stdout: 'Hello\n', stderr: '' });
});
