/** What every PDF extractor must do. */
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { constants, deflateRawSync, deflateSync } from 'node:zlib';
import { clean } from '@iscc-kit/normalize';
import { DEFAULT_LIMITS } from '@iscc-kit/registry';
import { textCode } from '@iscc-kit/text';
import pdfJs from '@iscc-kit/extractor-pdf';
import pdfium from '@iscc-kit/extractor-pdfium';
import {
  describeWith,
  isccError,
  readShared,
  readSharedJson,
  repositoryRoot,
  runWithMemoryCap,
  temporaryFolder,
} from '@iscc-kit/testing';
import { pdfOf, showing, stream } from '@iscc-kit/testing/pdf';
import { createIscc, findPlugins } from 'iscc-kit';

const hello = stream(showing('(Hello)'));

/** A program that prints the text or the error of `a.pdf`, as read by the extractor at `entry`. */
const programFor = (entry, limits) => `
  import { readFile } from 'node:fs/promises';
  import extractor from ${JSON.stringify(entry)};
  const options = { signal: new AbortController().signal, limits: ${JSON.stringify({ ...DEFAULT_LIMITS, ...limits })} };
  console.log(await extractor.extract({ bytes: () => readFile('a.pdf') }, options).then(
    ({ content }) => content.text.trim(), ({ code, message }) => code + ' ' + message));`;

describe.each([pdfium, pdfJs])('$name', (extractor) => {
  const folder = join(repositoryRoot, 'packages', extractor.name.split('/')[1]);
  const entry = pathToFileURL(join(folder, 'dist/index.js'));
  const extract = (bytes, signal = new AbortController().signal, limits = DEFAULT_LIMITS) =>
    extractor.extract({ bytes: async () => bytes }, { signal, limits });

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
    const files = [
      pdfOf([hello, stream(''), japanese]),
      pdfOf([stream('', '/Filter /FlateDecode')]),
    ];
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

  const packed = deflateSync(showing('(Hello)')).toString('latin1');

  test.each([
    ['is no deflate stream', stream('not deflated', '/Filter /FlateDecode')],
    ['is cut off', stream(packed.slice(0, 8), '/Filter /FlateDecode')],
    ['has an unknown filter', stream('x', '/Filter /Other')],
    ['has a broken font', stream(showing('<0001>', 'Broken'))],
  ])('a page that %s costs a warning, and most pages cost the code', async (_, page) => {
    expect(await extract(pdfOf([page, hello, hello]))).toMatchObject({
      content: { text: expect.stringMatching(/^\s*Hello\s+Hello\s*$/) },
      warnings: [{ code: 'CONTENT_UNCERTAIN', message: expect.stringContaining(": page 1 can't") }],
    });
    await expect(extract(pdfOf([hello, page, page]))).rejects.toEqual(
      isccError('FILE_DAMAGED', /page 2.*page 3/),
    );
  });

  test('a page that is read in part gives a warning', async () => {
    const page = stream(`${showing('<0001>', 'Broken')} ${showing('(Hello)')}`);
    expect((await extract(pdfOf([page]))).warnings).toEqual([
      expect.objectContaining({
        code: 'CONTENT_UNCERTAIN',
        reason: expect.stringContaining('page 1'),
      }),
    ]);
  });

  test.each([
    ['no PDF', Buffer.from('%PDF-1.7\nnothing')],
    ['half a PDF', pdfOf([hello, hello]).subarray(0, 1200)],
    ['a PDF without pages', pdfOf([])],
    [
      'a PDF whose update is cut off',
      Buffer.concat([pdfOf([hello]), Buffer.from('6 0 obj\n<< /Len')]),
    ],
    ['a download that stopped', pdfOf([hello, hello]).fill(0, 1200)],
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
    await expect(
      extract(bomb, undefined, { ...DEFAULT_LIMITS, expandedBytes: 2 ** 22 }),
    ).rejects.toEqual(isccError('LIMIT_EXCEEDED', /"expandedBytes"/));
    const { content } = await extract(bomb, undefined, {
      ...DEFAULT_LIMITS,
      expandedBytes: 2 ** 24,
    });
    expect(content.text).toMatch(/^Hello/);
  });

  test('an abort ends one file and not the next', async () => {
    const long = pdfOf(Array(10).fill(stream(showing('(Hello)').concat('\n').repeat(20_000))));
    await expect(extract(long, AbortSignal.timeout(20))).rejects.toEqual(isccError('ABORTED'));
    expect((await extract(pdfOf([hello]))).content.text).toMatch(/^Hello/);
  });

  test('padding after the end is harmless', async () => {
    const padded = Buffer.concat([pdfOf([hello]), Buffer.alloc(100_000)]);
    expect((await extract(padded)).content.text).toMatch(/^Hello/);
  });

  test('glyphs without characters give a warning', async () => {
    expect(
      (await extract(pdfOf([stream(showing('<000100020003>', 'Unmapped'))]))).warnings,
    ).toEqual([
      expect.objectContaining({
        code: 'CONTENT_UNCERTAIN',
        reason: expect.stringContaining('3 of its glyphs'),
      }),
    ]);
  });

  const xfa = {
    more: [stream('<xdp:xdp xmlns:xdp="http://ns.adobe.com/xdp/"/>'), '<< /FT /Tx /T (a) >>'],
  };

  test.each([
    ['portfolio', '/Collection << /View /D >>'],
    ['dynamic XFA form', '/NeedsRendering true /AcroForm << /Fields [] /XFA 7 0 R >>'],
  ])('a %s has a title and no content', async (kind, catalog) => {
    const pdf = pdfOf([hello], { ...xfa, catalog, info: '/Title (T)' });
    const { parts: _, ...extraction } = await extract(pdf);
    expect(extraction).toEqual({
      mode: 'text',
      metadata: { name: 'T' },
      warnings: [
        expect.objectContaining({ code: 'NO_CONTENT', reason: expect.stringContaining(kind) }),
      ],
    });
  });

  test.each([
    ['Please wait...', '[]'],
    ['Siehe www.adobe.com/go/reader_download', '[8 0 R]'],
  ])('an XFA form that is not marked as dynamic is known by "%s"', async (notice, fields) => {
    const catalog = `/AcroForm << /Fields ${fields} /XFA 7 0 R >>`;
    const page = stream(showing(`(${notice})`));
    expect(await extract(pdfOf([page], { ...xfa, catalog }))).toMatchObject({
      warnings: [{ code: 'NO_CONTENT', message: expect.stringContaining('dynamic XFA form') }],
    });
    expect((await extract(pdfOf([page]))).warnings).toEqual([]);
  });

  test.each([
    ['portfolio', '/Collection << /View /D >>'],
    ['dynamic XFA form', '/NeedsRendering true /AcroForm << /Fields [] /XFA 9 0 R >>'],
  ])('a %s with pages of its own keeps their code', async (kind, catalog) => {
    expect(await extract(pdfOf([hello, hello], { ...xfa, catalog }))).toMatchObject({
      content: { text: expect.stringMatching(/^Hello\s+Hello/) },
      warnings: [{ code: 'CONTENT_UNCERTAIN', message: expect.stringContaining(kind) }],
    });
  });

  test('a static XFA form is read', async () => {
    const form = pdfOf([hello], { ...xfa, catalog: '/AcroForm << /Fields [8 0 R] /XFA 7 0 R >>' });
    expect(await extract(form)).toMatchObject({
      content: { text: expect.stringMatching(/^Hello/) },
      warnings: [],
    });
  });

  test('a stream of 1 GiB is refused within 600 MB', () => {
    // Blocks that end in a flush can be repeated.
    const block = deflateRawSync(Buffer.alloc(2 ** 22, ' '), {
      finishFlush: constants.Z_FULL_FLUSH,
    });
    const data = `x\x9c${block.toString('latin1').repeat(256)}`;
    const cwd = temporaryFolder({
      'a.pdf': pdfOf([stream(data, '/Filter /FlateDecode')]),
      'main.mjs': programFor(entry, { expandedBytes: 2 ** 24 }),
    });
    expect(runWithMemoryCap(600, ['main.mjs'], { cwd }).stdout).toMatch(
      /^LIMIT_EXCEEDED .*"expandedBytes"/,
    );
  });

  test('in a worker thread it prints nothing and lets the process end', () => {
    const cwd = temporaryFolder({
      'a.pdf': pdfOf([stream(`${showing('<0001>', 'Broken')} ${showing('(Hello)')}`)]),
      'worker.mjs': programFor(entry),
      'main.cjs': `new (require('node:worker_threads').Worker)('./worker.mjs');`,
    });
    const run = spawnSync(process.execPath, ['main.cjs'], {
      cwd,
      encoding: 'utf8',
      timeout: 60_000,
    });
    expect(run).toMatchObject({ status: 0, stdout: 'Hello\n', stderr: '' });
  });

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
});

test('where both are installed PDFium reads, and either is enough', async () => {
  const kit = createIscc({ plugins: await findPlugins() });
  expect((await kit.identify(pdfOf([hello]))).extractor).toEqual({
    name: pdfium.name,
    revision: 3,
  });
  const missing = (...plugins) =>
    createIscc({ plugins }).missing.filter(({ provides }) => provides === 'PDF');
  expect([missing(pdfium), missing(pdfJs), missing()]).toEqual([
    [],
    [],
    [{ name: pdfium.name, provides: 'PDF' }],
  ]);
});

test('pdf.js warns of a script that it garbles', async () => {
  const file = pdfOf([stream(showing('(abab)', 'Hindi'))]);
  const doubtsOf = async (extractor) =>
    (await createIscc({ plugins: [extractor] }).extractText(file)).warnings;
  expect(await doubtsOf(pdfJs)).toEqual([
    expect.objectContaining({
      code: 'CONTENT_UNCERTAIN',
      remedy: expect.stringContaining(pdfium.name),
    }),
  ]);
  expect(await doubtsOf(pdfium)).toBeUndefined();
});
