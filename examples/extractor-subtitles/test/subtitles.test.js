import { checkExtractor } from '@iscc-kit/test-kit';
import subtitles from 'iscc-extractor-subtitles';

const DIALOGUE = 'Où est le bateau? It’s late & dark. 42 NOTE the tide: 2 < 3';

const SRT = `1
00:00:01,000 --> 00:00:02,500 X1:10 X2:90 Y1:10 Y2:30
{\\an8}<i>Où est le bateau?</i>

2
00:00:03,000 --> 00:00:04,000
<font color="#ff0000">It’s late</font> & dark.
42

3
0:00:05.0-->0:00:06.0
NOTE the tide:

2 < 3
`;

const VTT = `WEBVTT - Night Ferry
Kind: captions

STYLE
::cue { color: red }

REGION
id:low

NOTE This is
no dialogue

opening
00:01.000 --> 00:02.500 align:start region:low
<v Ana><ruby>Où<rt>oo</rt></ruby> est <00:02.000>le <c.loud>bateau?</c>

00:00:03.000 --> 00:00:04.000
It&#8217;s late&nbsp;&amp; dark.
42

3
00:05.000 --> 00:06.000
NOTE the tide: 2 &lt; 3
`;

const utf16 = (text) => Buffer.from(text, 'utf16le');

describe.each([
  ['srt', SRT, 'application/x-subrip', undefined],
  ['vtt', VTT, 'text/vtt', 'Night Ferry'],
])('%s', (extension, source, mediaType, title) => {
  test.each([
    ['UTF-8', Buffer.from(source)],
    ['a byte-order mark and CRLF', Buffer.from(`\ufeff${source.replaceAll('\n', '\r\n')}`)],
    ['CR', Buffer.from(source.replaceAll('\n', '\r'))],
    ['CR CR LF', Buffer.from(source.replaceAll('\n', '\r\r\n'))],
    ['stray spaces', Buffer.from(`\n${source.replaceAll('\n', ' \n').trimEnd()}`)],
    ['UTF-16LE', utf16(`\ufeff${source}`)],
    ['UTF-16BE', utf16(`\ufeff${source}`).swap16()],
    ['windows-1252', Buffer.from(source.replace('’', '\x92'), 'latin1'), 'windows-1252'],
  ])('saved with %s', async (...[, bytes, encoding]) => {
    const expected = { mediaType, text: DIALOGUE, metadata: { name: title } };
    const samples = [`film.${extension}`, 'film.txt'].map((name) => ({
      name,
      bytes,
      encoding,
      ...expected,
    }));
    await checkExtractor(subtitles, samples);
  });
});

const extract = (source, encoding) =>
  subtitles.extract({ bytes: async () => Buffer.from(source) }, { encoding });

test.each([
  [
    'a code page that nobody named',
    Buffer.from(SRT, 'latin1'),
    'INVALID_ENCODING',
    /Name its encoding/,
  ],
  ['a broken timing', SRT.replace('03,000 -->', '03,000 ->'), 'FILE_DAMAGED', /line 6/],
  ['a file that ends in a timing', SRT.slice(0, SRT.indexOf('00:00:04')), 'FILE_DAMAGED', /line 6/],
  ['prose', 'Dear Ana,\nno cues here.', 'FILE_DAMAGED', /neither/],
])('%s is refused', async (_, source, code, message) => {
  await expect(extract(source)).rejects.toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});

test('an unknown encoding is refused', async () => {
  await expect(extract(SRT, 'morse')).rejects.toThrow('"morse" is unknown');
});

test.each([
  ['WEBVTT\n', 'NO_CONTENT'],
  [`${VTT}\nA line without a cue\n`, 'CONTENT_UNCERTAIN'],
  [`Made by hand\n\n${SRT}`, 'CONTENT_UNCERTAIN'],
])('what is left out gives a warning (%#)', async (source, code) => {
  expect((await extract(source)).warnings).toMatchObject([{ code }]);
});
