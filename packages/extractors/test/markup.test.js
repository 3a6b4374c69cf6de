import { readHtml, readXml } from '@iscc-kit/extractor-common/markup';
import { clean } from '@iscc-kit/normalize';
import {
  describeWith,
  isccError,
  readShared,
  readSharedJson,
  seededBytes,
} from '@iscc-kit/testing';
import { textCode } from '@iscc-kit/text';
import { optionsOf, read, streamOf, WIDE } from './read.js';

describeWith('shared', 'one work in several formats', () => {
  const demo = readSharedJson('samples/expected.json')['text/demo.txt'].content;
  const report = readSharedJson('vectors/documents/expected.json').iscc;
  test.each([
    ['samples/text/demo.txt', demo],
    ['samples/text/demo.html', demo],
    ['samples/text/demo.xhtml', demo],
    ['vectors/documents/report.txt', report],
    ['vectors/documents/report.html', report],
  ])('%s', async (path, iscc) => {
    const { text } = await read(readShared(path), path.split('.')[1]);
    expect(textCode(clean(text), { bits: 256 }).iscc).toBe(iscc);
  });
});

describe('HTML', () => {
  const PAGE = `<!DOCTYPE html><TITLE> Tides &amp;\n moons</TITLE><meta name=Description content="On &lt;b>tides">
    <style>p { color: red }</style><script>if (a < b) write("<p>no</p>")</script><!-- no -->
    <template><template>no</template>no</template><svg><title>no</title><text>Sea</text></svg>
    <p title="no">Tw<b>ice</b> a&nbsp;day &copy &#x1F30A; 1 < 2<table><td>High<td>Low</table>`;

  test.each([1, 7, 4096])('in pieces of %i bytes', async (pieceSize) => {
    expect(await read(PAGE, 'html', { pieceSize })).toMatchObject({
      words: 'Sea Twice a day © 🌊 1 < 2 High Low',
      metadata: { name: 'Tides & moons', description: 'On tides' },
    });
  });

  test('iscc_* beats the title and the description', async () => {
    const metas = ['name', 'description', 'meta'].map(
      (key) => `<meta name="iscc_${key}" content="${key}">`,
    );
    const { metadata } = await read(PAGE + metas.join(''), 'html');
    expect(metadata).toEqual({ name: 'name', description: 'description', meta: 'meta' });
  });

  test('XHTML has empty elements, CDATA and entities of its own', async () => {
    const body =
      '<html><head><title/><script src="a"/></head><body><![CDATA[a<b]]> &eacute;</body></html>';
    expect((await read(body, 'xhtml')).words).toBe('a<b é');
    expect((await read(`<!DOCTYPE html [<!ENTITY eacute "own">]>${body}`, 'xhtml')).words).toBe(
      'a<b own',
    );
  });

  test.each([
    ['<ruby>漢<rp>(</rp><rt>かん</rt><rp>)</rp>字<rt><b>じ</b></rt></ruby>だ', '漢字だ'],
    ['<ruby>漢<rp>(<rt>かん<rp>)</ruby>字', '漢字'],
    ['<ruby><rb>漢<rt>かん<rb>字<rt>じ</ruby>だ', '漢字だ'],
    ['<ruby>漢<rtc><rt>かん</rt>kan</rtc>字<rt/>だ</ruby>', '漢字だ'],
    ['<ruby><ruby>漢<rt>かん</rt></ruby>字<rt><ruby>a<rt>b</rt></ruby>c</rt></ruby>だ', '漢字だ'],
    ['<p><ruby>漢<rt>かん<p>字', '漢 字'],
    ['No <rt> ruby', 'No ruby'],
  ])('ruby readings are no text: %s', async (html, words) => {
    expect((await read(html, 'html')).words).toBe(words);
    expect((await read(html, 'md')).words).toBe(words);
  });

  test('an open script is refused, since it hides the rest', async () => {
    await expect(read('<p>One<script>a()<p>Two', 'html')).rejects.toEqual(
      isccError('FILE_DAMAGED', /<script>/),
    );
  });

  test('readHtml takes the depth that the limit allows', async () => {
    const html = `<title>Deep</title>${'<span>'.repeat(100_000)}Here`;
    expect(await readHtml(streamOf(html), optionsOf())).toEqual({
      text: 'Here',
      metadata: { name: 'Deep' },
    });
  });
});

describe('XML', () => {
  test("the document's title is its name, and a chapter's is text", async () => {
    const xml =
      '<book><title>Tides</title><style>no</style><part id="no"><title>One</title><![CDATA[<Sea>]]><!-- no --></part></book>';
    expect(await read(xml, 'xml')).toMatchObject({
      words: 'One <Sea>',
      metadata: { name: 'Tides' },
    });
    const dublin = '<a xmlns:d="http://purl.org/dc/elements/1.1/"><d:title>Tides</d:title></a>';
    expect(await read(dublin, 'xml')).toMatchObject({
      words: 'Tides',
      metadata: { name: 'Tides' },
    });
  });

  const noise = Buffer.from(seededBytes('picture', 300));
  const base64 = noise.toString('base64');

  test.each([
    `<data>${base64}</data>`,
    `<data>\n\t${base64.replace(/.{64}/g, '$&&#13;\n\t')}</data>`,
    `<data><![CDATA[${base64}]]></data>`,
    '<data encoding="base64">U2Vh</data>',
    '<base64>U2Vh</base64>',
    '<icon>data:image/png;base64,U2Vh</icon>',
  ])('base64 is no text: case %#', async (element) => {
    expect((await read(`<a>Sea${element}sky</a>`, 'xml')).words).toBe('Sea sky');
  });

  test.each([
    noise.toString('hex'),
    'GATTACAgattaca'.repeat(20),
    'Nine Boats 9 '.repeat(20).trim(),
    base64.slice(0, 44),
  ])('what only has its characters is: case %#', async (words) => {
    expect((await read(`<a>${words}</a>`, 'xml')).words).toBe(words);
  });

  test('entities may hold entities and elements', async () => {
    const dtd =
      '<!DOCTYPE a SYSTEM "a.dtd" [<!ENTITY x "s&#233;a &amp;"><!ENTITY y "<b>&x;</b> sky">]>';
    expect((await read(`${dtd}<a>1 &y; &mdash; &x;</a>`, 'xml')).words).toBe('1 séa & sky — séa &');
  });

  test.each([
    ['<a><b></a>', 'FILE_DAMAGED', /line 1, column/],
    ['<a>Cut off', 'FILE_DAMAGED', /unclosed/],
    ['<x:a/>', 'FILE_DAMAGED', /prefix/],
    ['<a>&constructor;</a>', 'FILE_DAMAGED', /undefined entity/],
    ['<!DOCTYPE a [<!ENTITY x "&x;">]><a>&x;</a>', 'FILE_DAMAGED', /itself/],
    [
      '<!DOCTYPE a [<!ENTITY x SYSTEM "chapter.xml">]><a>&x;</a>',
      'UNSUPPORTED',
      /outside the file/,
    ],
  ])('refuses %s', async (xml, code, message) => {
    await expect(read(xml, 'xml')).rejects.toEqual(isccError(code, message));
  });

  test('readXml resolves namespaces in their scope', async () => {
    const xml = WIDE['utf-16be'](
      '\ufeff<a xmlns="u" xmlns:p="v"><p:b xmlns:p="w" p:k="1"/><p:c k="2"/></a>',
    );
    const seen = [];
    const open = (element) => seen.push([element.uri, element.local, element.attribute('k', 'w')]);
    for await (const _ of readXml(streamOf(xml, 3), { open }, optionsOf()));
    expect(seen).toEqual([
      ['u', 'a', undefined],
      ['w', 'b', '1'],
      ['v', 'c', undefined],
    ]);
  });

  test('a text too long to keep is whole all the same', async () => {
    const { text } = await read(`<a>${`<b>${'x'.repeat(100_000)}</b>`.repeat(45)}</a>`, 'xml');
    expect(text.replaceAll(' ', '')).toHaveLength(4_500_000);
  });
});

describe('Markdown', () => {
  test.each([
    ['# A *b* ~~c~~ `<d>` &amp; \\*', 'A b c <d> & *'],
    ['[a](http://no "no") [b][r] ![no](no.png) [c](file:no)\n\n[r]: http://no', 'a b c'],
    ['| a | b |\n|---|:-:|\n| c | d |', 'a b c d'],
    ['a[^1] b ^[c]\n\n[^1]: d\n\n[^unused]: e', 'a b c d e'],
    ['A padded field\0 ends', 'A padded field ends'],
    ['1. a\n> b\n\n```js\n<c>\n```', 'a b <c>'],
    ['a <!-- no --> <b>b</b>\n\n<script>\nno\n</script>', 'a b'],
    ['Use <template> here and </template> there', 'Use <template> here and </template> there'],
    ['A <script> tag\n\nb\n\n```\n<script>c</script>\n```', 'A <script> tag b <script>c</script>'],
    ['<script> runs\n\n[a](b) `<style>`', '<script> runs a <style>'],
    ['<title> names\n\nup to `</title>`', '<title> names up to </title>'],
    ['---\nA rule, not front matter\n\n---\nb', 'A rule, not front matter b'],
  ])('%j', async (markdown, words) => {
    expect((await read(markdown, 'md')).words).toBe(words);
  });

  test.each(['\ufeff---\r\ntitle: 1984\r\n---\r\nText', '+++\ntitle = "1984"\n+++\nText'])(
    'front matter %j',
    async (markdown) => {
      expect(await read(markdown, 'md')).toMatchObject({
        words: 'Text',
        metadata: { name: '1984' },
      });
    },
  );

  test('bad front matter costs only the metadata', async () => {
    expect(await read('---\ntitle: [a\n---\nText', 'md')).toMatchObject({
      words: 'Text',
      warnings: [{ code: 'METADATA_SKIPPED' }],
    });
  });

  test('deep quotes are read or refused, never dropped', async () => {
    expect((await read(`${'>'.repeat(150)} a`, 'md')).words).toBe('a');
    await expect(read(`${'>'.repeat(5000)} a`, 'md')).rejects.toEqual(
      isccError('UNSUPPORTED', /nest/),
    );
  });
});
