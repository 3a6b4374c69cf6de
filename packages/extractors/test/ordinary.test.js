import { isccError, seededBytes } from '@iscc-kit/testing';
import { detect, fileOf, read, WIDE } from './read.js';

const WORDS = 'High tide at 6. <sighs> Fish & chips';

describe('subtitles', () => {
  const SRT =
    '1\n00:00:01,000 --> 00:00:02,000\n<i>High tide</i> at\n6.\n\n2\n00:00:03,000 --> 00:00:04,500 X1:4\n{\\an8}<sighs>\n\nFish & chips\n';
  const VTT =
    'WEBVTT - Film\nKind: captions\n\nNOTE by Ann\nand Bo\n\nSTYLE\n::cue { color: red }\n\nintro\n00:09.000 --> 00:10.000 align:start\n<v Ann>High <00:09.500><c.a>tide</c> at\n6.\n\n01:00:03.000 --> 01:00:04.000\n&lt;sighs&gt; Fish &amp; chips\n';

  test.each([
    ['SRT', SRT, 'srt'],
    ['SRT without its name', SRT, 'txt'],
    ['SRT with CRLF and a BOM', `\ufeff${SRT.replaceAll('\n', '\r\n')}`, ''],
    ['SRT in UTF-16', WIDE['utf-16le'](`\ufeff${SRT}`), 'srt'],
    ['SRT without empty lines', SRT.replaceAll('\n\n', '\n'), 'srt'],
    ['WebVTT', VTT, 'vtt'],
    ['WebVTT with CR', VTT.replaceAll('\n', '\r'), ''],
  ])('%s gives its words', async (_, source, extension) => {
    expect(await read(source, extension)).toMatchObject({ words: WORDS, warnings: [] });
  });

  test('give their source under the profile sdk', async () => {
    expect(await read(SRT, 'srt', { profile: 'sdk' })).toMatchObject({
      text: SRT,
      followsSdk: true,
    });
  });
});

describe('a notebook', () => {
  const plot = { 'image/png': 'iVBORw0KGgo'.repeat(50), 'text/plain': ['<Figure size 640x480>'] };
  const cells = [
    {
      cell_type: 'markdown',
      source: ['# Tides\n', '![a](attachment:a.png) *high*'],
      attachments: { 'a.png': plot },
    },
    {
      cell_type: 'code',
      source: 'plot(a)',
      outputs: [
        { data: plot },
        { text: ['\x1b[31mdone\x1b[0m\n'] },
        { data: { 'text/plain': '42', 'text/html': '<b>42</b>' } },
      ],
    },
  ];
  const source = JSON.stringify({ cells, metadata: { title: 'Log' }, nbformat: 4 }, null, 1);

  test.each(['ipynb', 'json', ''])(
    'named %j gives its prose, code and printed text',
    async (extension) => {
      expect(await read(source, extension)).toMatchObject({
        words: 'Tides high plot(a) done 42',
        metadata: { name: 'Log' },
      });
    },
  );

  test('of format 3 is read too', async () => {
    const old = {
      cell_type: 'code',
      input: ['a'],
      outputs: [{ text: ['b'] }, { png: 'iVBO', text: 'c' }],
    };
    expect((await read(JSON.stringify({ worksheets: [{ cells: [old] }] }), 'ipynb')).words).toBe(
      'a b',
    );
  });

  test('gives its source under the profile sdk, and is damaged if it is cut off', async () => {
    expect((await read(source, 'ipynb', { profile: 'sdk' })).text).toBe(source);
    await expect(read(source.slice(0, -9), 'ipynb')).rejects.toEqual(
      isccError('FILE_DAMAGED', /notebook/),
    );
  });
});

describe('zeros at the end', () => {
  const text = 'Grüße aus dem Hafen\n';
  const padded = (bytes, count) => Buffer.concat([Buffer.from(bytes), Buffer.alloc(count)]);

  test.each([
    ['text', text, 'txt', 235],
    ['text without a name', text, '', 1],
    ['UTF-16', WIDE['utf-16le'](`\ufeff${text}`), 'txt', 471],
    ['UTF-32', WIDE['utf-32le'](`\ufeff${text}`), 'txt', 4000],
    ['XML', `<?xml version="1.0"?><a>${text}</a>`, 'xml', 400],
  ])('of %s are no part of it', async (_, bytes, extension, count) => {
    expect(await read(padded(bytes, count), extension)).toMatchObject({
      words: text.trim(),
      warnings: [],
    });
  });

  test('give a warning if they are more than a block', async () => {
    expect(await read(padded(text, 200_000), 'txt')).toMatchObject({
      text,
      warnings: [{ code: 'CONTENT_UNCERTAIN' }],
    });
  });

  test('make no text of binary data', async () => {
    expect(await detect(fileOf(padded(seededBytes('junk', 300), 100)))).toBeUndefined();
  });
});

test.each([
  ['Date\tSum\r\n1.2.\t12,50\r\n', 'text/tab-separated-values'],
  ['Statement of May\n\nDate;Sum\n1.2.;12,50\n', 'text/csv'],
  [WIDE['utf-16le']('\ufeffDate\tSum\r\n1\t2\r\n'), 'text/tab-separated-values'],
  ['ID;PWXL;N;E\nC;Y1;X1;K"a"\n', 'text/plain'],
])('a table named .xls is known by its rows: %#', async (bytes, type) => {
  expect(await detect(fileOf(bytes, 'xls'))).toBe(type);
});

test.each(['\0\0\x02\0', '\0\0\x01\0', 'BM', 'GIF', '\xff\xfb', '\x0bw'])(
  'the weak signature %j counts only under its own name',
  async (start) => {
    const bytes = Buffer.concat([Buffer.from(start, 'latin1'), seededBytes('weak', 2000)]);
    expect(await detect(fileOf(bytes, 'dat'))).toBeUndefined();
  },
);

test("XML may use the names of ISO's Greek sets", async () => {
  const xml =
    '<?xml version="1.0"?><!DOCTYPE a SYSTEM "a.dtd"><a>&agr;&Dgr;&ohacgr;&b.beta;&mdash;</a>';
  expect((await read(xml, 'xml')).words).toBe('αΔώ𝛃—');
});

test('xmlDepth caps HTML, and elements that need no end tag do not count', async () => {
  const options = { limits: { xmlDepth: 10 } };
  await expect(read('<div>'.repeat(11), 'html', options)).rejects.toEqual(
    isccError('LIMIT_EXCEEDED', /xmlDepth/),
  );
  expect((await read('<div>a</div><p><br><li>'.repeat(11), 'html', options)).words).toHaveLength(
    21,
  );
});
