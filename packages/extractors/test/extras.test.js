import { read } from './read.js';

/** Each extra as one line. */
async function extrasOf(input, extension, options) {
  const { extras } = await read(input, extension, options);
  const lines = [];
  for await (const { kind, what = '', text, bytes } of extras())
    lines.push(`${kind} ${what}: ${text ?? Buffer.from(bytes).toString('latin1')}`);
  return lines;
}

const PNG = '\x89PNG\r\n\x1a\npixels';
const PICTURE = `picture : ${PNG}`;
const BASE64 = btoa(PNG);
const URL = `data:image/png;base64,${BASE64}`;

test.each([
  ['txt', 'Words', []],
  ['csv', 'a,b\n1,2', []],
  ['json', '{"a":1}', []],
  ['html', '<title>T</title><style>p{color:red}</style><p class="a">Words', []],
  ['html', `<p>Words<img src="${URL}">`, [PICTURE]],
  ['html', `<style>p{background:url('${URL}')}</style><p>Words`, [PICTURE]],
  ['html', '<p><img src="a.png">', ['markup picture addresses: a.png']],
  ['html', '<p><a href="/a">x</a><iframe src="/b"></iframe>', ['markup links: /a\n/b']],
  ['html', '<p><a href="data:text/csv,1">x</a>', ['data attachments: 1']],
  ['html', '<p>x<script>go()</script>', ['markup scripts: go()']],
  ['html', '<p><ruby>港<rp>(<rt>みなと<rp>)</ruby>', ['text ruby readings: みなと']],
  ['html', '<p><svg><circle r="2"/></svg>', ['data drawings: circle r=2']],
  ['md', `---\ntitle: T\n---\n![](${URL})`, ['markup front matter: title: T', PICTURE]],
  ['md', '[x](/a) <!-- note -->', ['markup comments: note', 'markup links: /a']],
  ['fb2', `<FictionBook><body><p>x</p></body><binary>${BASE64}</binary></FictionBook>`, [PICTURE]],
])('the extras of the %s %s', async (extension, input, expected) => {
  expect(await extrasOf(input, extension, { pieceSize: 7 })).toEqual(expected);
});

test.each([
  ['html', '<p><input value="1">', '<p><input value="2">'],
  ['html', '<p><input type="checkbox">', '<p><input type="checkbox" checked>'],
  ['xml', '<a><debit>1</debit></a>', '<a><credit>1</credit></a>'],
  ['xml', '<a><b>1</b><c/></a>', '<a><b/><c>1</c></a>'],
  ['xml', '<a sum="1">x</a>', '<a sum="2">x</a>'],
  ['xml', '<a>x<!-- 1 --></a>', '<a>x<!-- 2 --></a>'],
  ['xml', '<a>x<b encoding="base64">AAAA</b></a>', '<a>x<b encoding="base64">AAAB</b></a>'],
])('the %s %s differs from %s', async (extension, one, other) => {
  expect(await extrasOf(one, extension)).not.toEqual(await extrasOf(other, extension));
});

test('XML that is only written in another way has the same extras', async () => {
  expect(await extrasOf('<a xmlns="u" x="1" y="2"><b>x</b></a>', 'xml')).toEqual(
    await extrasOf("<n:a y='2' x='1' xmlns:n='u'>\n  <n:b>x</n:b>\n</n:a>", 'xml'),
  );
});

const multipart = (kind, ...parts) =>
  `Content-Type: multipart/${kind}; boundary=${kind}\n\n${parts.map((part) => `--${kind}\n${part}\n`).join('')}--${kind}--\n`;
const encoded = (type, content) =>
  `Content-Type: ${type}\nContent-Transfer-Encoding: base64\n\n${btoa(content)}`;
const PAGE = multipart(
  'related',
  encoded('text/html', '<p>Words<img src="cid:1">'),
  encoded('image/png', PNG),
);

test('a mail has its headers, pictures and attachments, but not the other form of its text', async () => {
  const headers =
    'From: a@example.org\nTo: b@example.org\nSubject: Bill\nDate: 1 Jan 2024 12:00 +0100\n';
  const body = multipart('alternative', encoded('text/plain', 'Words'), PAGE);
  const mail = headers + multipart('mixed', body, encoded('application/pdf', 'bill'));
  expect(await extrasOf(mail, 'eml')).toEqual([
    'text sender:  a@example.org',
    'text recipients:  b@example.org',
    'text date: 2024-01-01T11:00:00.000Z',
    'text subject: Bill',
    PICTURE,
    'data attachments: bill',
  ]);
});

const FORWARDED = multipart('related', encoded('text/plain', 'Hello'), encoded('text/csv', 'bill'));

test.each([
  [
    'a forwarded mail',
    multipart('mixed', `Content-Type: message/rfc822\n\nSubject: Bill\n${FORWARDED}`),
    ['text subject: Bill', 'data attachments: bill'],
  ],
  [
    'a frame',
    multipart('related', encoded('text/html', '<p>Words'), encoded('text/html', '<p>Inner')),
    [expect.stringMatching(/^text frames: \s*Inner/)],
  ],
  [
    'a uuencoded file',
    '\nWords\nbegin 644 a.txt\n#0V%T\n`\nend\n',
    [expect.stringMatching(/^data attachments: .*#0V%T/s)],
  ],
])('%s in a mail has extras', async (_, body, expected) => {
  const [sender, ...rest] = await extrasOf(`From: a@example.org\n${body}`, 'eml');
  expect([sender, rest]).toEqual(['text sender:  a@example.org', expected]);
});

test("a web archive's date is that of its saving, and no extra", async () => {
  expect(await extrasOf(`Date: 1 Jan 2024 12:00 +0100\n${PAGE}`, 'mhtml')).toEqual([PICTURE]);
});

test('extras keep to the limit', async () => {
  const page = `<p>x<script>${'a'.repeat(200)}</script>`;
  await expect(extrasOf(page, 'html', { limits: { loadedBytes: 100 } })).rejects.toThrow(
    /loadedBytes/,
  );
});

test.each([
  ['html', '<table><tr><td>Rent<td>9<td></table>', 'table columns: 1: R\n2: 9'],
  ['html', '<table><tr><td>Rent<td>&nbsp;<td>9</table>', 'table columns: 1: R\n3: 9'],
  ['html', '<table><tr><td rowspan=2 colspan=2>A<tr><td>9</table>', 'table columns: 1: A\n3: 9'],
  ['md', '|A|B|\n|-|-|\n| |9|', 'table columns: 1: A\n2: B\n2: 9'],
  ['html', '<p>I do <del>not at</del> <s>all</s> agree', 'struck-out text: 3: notatall'],
  ['html', '<p style="text-decoration: line-through">no<p>yes', 'struck-out text: 0: no'],
  [
    'html',
    '<style>.x{text-decoration:line-through}</style><p><b class="y x"><b>n</b>o</b> yes',
    'struck-out text: 0: no',
  ],
  ['md', 'yes ~~no~~', 'struck-out text: 3: no'],
  ['html', '<p>yes <ins>no</ins>', 'inserted text: 3: no'],
  ['html', '<p>m<sup>2</sup> 1<sup>st</sup> 10<sup>-2</sup>', 'raised and lowered digits: 7: ^-2'],
  ['html', '<p>10<sub>2</sub>', 'raised and lowered digits: 2: _2'],
  ['html', '<ol start=1><li>a<li value=7>b</ol>', 'list starts: 1: 7'],
  ['md', '4. a\n5. b', 'list starts: 0: 4'],
])('the marks of the %s %s', async (extension, input, expected) => {
  expect(await extrasOf(input, extension, { pieceSize: 7 })).toEqual([`markup ${expected}`]);
});
