import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import office from '@iscc-kit/extractor-office';
import { createRegistry, DEFAULT_LIMITS } from '@iscc-kit/registry';
import {
  docx,
  epub,
  links,
  ODF,
  odf,
  page,
  paragraph,
  part,
  pptx,
  run,
  xlsx,
  zipOf,
} from './zip/build.js';
import { inputFile } from './zip/read.js';

/** Each extra as one line. */
async function extrasOf(input, extension = '', limits = {}) {
  const bytes =
    typeof input === 'string' || input instanceof Uint8Array ? Buffer.from(input) : zipOf(input);
  const file = { ...inputFile(bytes, extension), bytes: async () => bytes };
  const plugins = [office].flat();
  const mediaType = await createRegistry(plugins).detect(file);
  const { signal } = new AbortController();
  const options = { mediaType, edition: 'iso', limits: { ...DEFAULT_LIMITS, ...limits }, signal };
  const { extras } = await plugins
    .find((one) => one.mediaTypes.includes(mediaType))
    .extract(file, options);
  const lines = [];
  for await (const { kind, what = '', text, bytes: data } of extras())
    lines.push(`${kind} ${what}: ${text ?? Buffer.from(data).toString()}`);
  return lines;
}

function fixture(name) {
  const bytes = readFileSync(new URL(`legacy-fixtures/${name}`, import.meta.url));
  return name.endsWith('.gz') ? extrasOf(gunzipSync(bytes)) : extrasOf(bytes, name.split('.')[1]);
}

const blip = (id) => `<a:blip r:embed="${id}"/>`;
const XLINK = 'xmlns:xlink="http://www.w3.org/1999/xlink"';

test.each(['rich.fodt', 'rich.doc.gz', 'rich.rtf.gz'])(
  '%s has what its source states',
  async (name) => {
    expect(await fixture(name)).toEqual(
      expect.arrayContaining([
        'text headers and footers: Footer\nHeader',
        'text comments: Comment',
        'text ruby readings: かんじ',
        'markup links: https://example.org/code',
        expect.stringMatching(/^text tracked deletions: Deleted/),
      ]),
    );
  },
);

test.each(['rich.fods', 'rich.xls.gz'])(
  '%s has its comment, formulas and hidden digits',
  async (name) => {
    expect(await fixture(name)).toEqual(
      expect.arrayContaining([
        'text comments: Comment',
        expect.stringMatching(/^markup formulas/),
        expect.stringMatching(/^markup numbers: -7\n1.25\n3.14159\n/),
      ]),
    );
  },
);

test("a drawn rectangle is a shape, and a picture's frame is none", async () => {
  const rectangle = '<a:prstGeom prst="rect"/>';
  expect(await extrasOf(docx(`<a:pic>${rectangle}</a:pic>`))).toEqual([]);
  expect(await extrasOf(docx(`<a:pic/>${rectangle}`))).toEqual([
    expect.stringMatching(/^markup shapes: .*rect/),
  ]);
});

test('a DOCX has the pictures that it shows, and its footer without the page number', async () => {
  const body = `<w:footerReference r:id="footer.xml"/>${blip('b.png')}
    <mc:AlternateContent><mc:Choice>${blip('a.png')}</mc:Choice><mc:Fallback>${blip('c.png')}</mc:Fallback></mc:AlternateContent>
    <w:del><w:r><w:delText>Gone</w:delText></w:r></w:del>`;
  const parts = docx(body, {
    'word/_rels/document.xml.rels': links(
      ...['a', 'b', 'c'].map((name) => ['image', `${name}.png`]),
      ['footer', 'footer.xml'],
      ['comments', 'comments.xml'],
      ['vbaProject', 'macros.bin'],
    ),
    'word/a.png': 'A',
    'word/b.png': 'B',
    'word/c.png': 'C',
    'word/macros.bin': 'M',
    'word/comments.xml': part('w:comments', paragraph('Why?')),
    'word/footer.xml': part(
      'w:ftr',
      `<w:p>${run('Draft ')}<w:fldSimple w:instr="PAGE">${run('7')}</w:fldSimple></w:p>`,
    ),
  });
  expect(await extrasOf(parts)).toEqual([
    'picture : B',
    'picture : A',
    'data macros: M',
    'text tracked deletions: Gone',
    'text headers and footers: Draft',
    'text comments: Why?',
  ]);
});

test('a PPTX has the pictures of its slides in order, and no prompts of its layout', async () => {
  const text = (words) => `<a:p><a:t>${words}</a:t></a:p>`;
  const parts = pptx(
    { 'z.xml': blip('z.png'), 'a.xml': blip('a.png') },
    {
      'ppt/_rels/presentation.xml.rels': links(['slide', 'a.xml'], ['slide', 'z.xml']),
      'ppt/_rels/z.xml.rels': links(['image', 'z.png'], ['slideLayout', 'layout.xml']),
      'ppt/_rels/a.xml.rels': links(['image', 'a.png']),
      'ppt/layout.xml': part(
        'p:sldLayout',
        `<p:sp><p:ph/>${text('Click')}</p:sp><p:sp>${text('Firm')}</p:sp>`,
      ),
      'ppt/a.png': 'A',
      'ppt/z.png': 'Z',
    },
  );
  expect(await extrasOf(parts)).toEqual([
    'picture : Z',
    'picture : A',
    'text headers and footers: Firm',
  ]);
});

test('an XLSX has its formulas, its numbers and where they stand', async () => {
  const sheet =
    '<c r="B2"><f>1/8</f><v>0.125</v></c><oddFooter>&amp;L&amp;BDraft&amp;CPage &amp;P</oddFooter>';
  const parts = xlsx(
    { 'a.xml': sheet },
    { 'xl/_rels/workbook.xml.rels': links(['worksheet', 'a.xml']) },
  );
  expect(await extrasOf(parts)).toEqual([
    'text headers and footers: Draft',
    'markup formulas: B2=1/8',
    'markup cell positions: B2',
    'markup numbers: 0.125',
  ]);
});

test("an ODT has a frame's picture, but not its fallback", async () => {
  const frame = `<draw:frame ${XLINK}><draw:image xlink:href="a.svg"/><draw:image xlink:href="a.png"/></draw:frame>`;
  expect(await extrasOf(odf('text', frame, { 'a.svg': 'A', 'a.png': 'B' }))).toEqual([
    'picture : A',
  ]);
});

test('a book has its pictures and the links that lead out of it', async () => {
  const body = '<img src="a.png"/><a href="b.html">x</a><a href="https://example.org/">y</a>';
  const parts = epub(['a.html'], { 'book/a.html': page(body), 'book/a.png': 'A' });
  expect(await extrasOf(parts)).toEqual(['picture : A', 'markup links: https://example.org/']);
});

test('an RTF has its pictures, in hex or binary, and those of its header last', async () => {
  const rtf = String.raw`{\rtf1{\header{\pict 43}Draft {\field{\*\fldinst PAGE}{\fldrslt 7}}}
    {\*\shppict{\pict{\*\blipuid 00}\pngblip 41}}{\nonshppict{\pict 58}}{\pict\bin1 B}Words}`;
  expect(await extrasOf(rtf)).toEqual([
    'picture : A',
    'picture : B',
    'picture : C',
    'text headers and footers: Draft',
  ]);
});

test('a missing picture is an error, and a large one keeps to the limit', async () => {
  const parts = docx(blip('a.png'), { 'word/_rels/document.xml.rels': links(['image', 'a.png']) });
  await expect(extrasOf(parts)).rejects.toMatchObject({ code: 'FILE_DAMAGED' });
  const large = { ...parts, 'word/a.png': 'A'.repeat(2000) };
  await expect(extrasOf(large, '', { loadedBytes: 1000 })).rejects.toThrow(/loadedBytes/);
});

const rtfBox = (state) =>
  String.raw`{\rtf1 Paid{\field{\*\fldinst FORMCHECKBOX{\*\formfield{\fftype1\ffres${state}}}}{\fldrslt}}}`;
const docxBox = (state) =>
  docx(`<w:checkBox><w:sizeAuto/><w:default w:val="${state}"/></w:checkBox>`);
const odtBox = (state) =>
  odf(
    'text',
    `<field:param xmlns:field="f" field:name="Checkbox_Checked" field:value="${state}"/>`,
  );

test.each([rtfBox, docxBox, odtBox])('a ticked box differs from an empty one: %p', async (box) => {
  expect(await extrasOf(box(1))).not.toEqual(await extrasOf(box(0)));
});

const withChart = (chart) =>
  docx('<a:chart r:id="chart.xml"/>', {
    'word/_rels/document.xml.rels': links(['chart', 'chart.xml']),
    'word/chart.xml': part('a:chartSpace', chart),
  });
const linkingTo = (address) =>
  docx('<w:hyperlink r:id="out"/>', {
    'word/_rels/document.xml.rels': `<Relationships><Relationship Id="out" Type="hyperlink" Target="${address}" TargetMode="External"/></Relationships>`,
  });
const withObject = (formula) =>
  odf('text', `<draw:frame ${XLINK}><draw:object xlink:href="./Object 1"/></draw:frame>`, {
    'Object 1/content.xml': `<math><mo>${formula}</mo></math>`,
  });
const withMacro = (source) =>
  odf('text', '', {
    'META-INF/manifest.xml': `<manifest:manifest xmlns:manifest="urn:oasis:names:tc:opendocument:xmlns:manifest:1.0">
      <manifest:file-entry manifest:full-path="Basic/a.xml"/></manifest:manifest>`,
    'Basic/a.xml': source,
  });
const withItem = (type) => (content) =>
  epub(['a.html'], {
    meta: `<item id="b" href="b" media-type="${type}"/>`,
    'book/a.html': page('Words'),
    'book/b': page(content),
  });

test.each([
  ['data charts', (value) => withChart(`<a:barChart><a:v>${value}</a:v></a:barChart>`)],
  ['data charts', (kind) => withChart(`<a:${kind}Chart><a:v>1</a:v></a:${kind}Chart>`)],
  ['markup links', linkingTo],
  ['data embedded objects', withObject],
  ['data macros', withMacro],
  ['picture ', withItem('image/png')],
  ['text pages outside the reading order', withItem('application/xhtml+xml')],
  ['data recordings', withItem('audio/mpeg')],
])('a change shows among the extras as %s', async (name, build) => {
  const [one, other] = [await extrasOf(build('bar')), await extrasOf(build('line'))];
  expect(one.map((line) => line.split(':')[0])).toEqual([name]);
  expect(one).not.toEqual(other);
});

describe('marks', () => {
  const styled = (properties, text) => `<w:r><w:rPr>${properties}</w:rPr><w:t>${text}</w:t></w:r>`;
  const cell = (text, properties = '') => `<w:tc>${properties}${paragraph(text)}</w:tc>`;
  const withPart = (type, body) => ({
    'word/_rels/document.xml.rels': links([type, 'part.xml']),
    'word/part.xml': part(`w:${type}`, body),
  });
  const item = `<w:p><w:pPr><w:numPr><w:numId w:val="1"/></w:numPr></w:pPr>${run('a')}</w:p>`;
  const numbering = (override) =>
    withPart(
      'numbering',
      `<w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:start w:val="4"/></w:lvl></w:abstractNum>
      <w:num w:numId="1"><w:abstractNumId w:val="0"/>${override}</w:num>`,
    );
  const textStyle = (property, family = 'text') =>
    `<style:style style:name="S" style:family="${family}"><style:text-properties style:${property}/></style:style>`;
  const withStyles = (styles) => ({
    'styles.xml': `<office:styles ${ODF}>${styles}</office:styles>`,
  });
  const STRIKE = 'text-line-through-style="solid"';
  const span = '<text:p>10<text:span text:style-name="S">2</text:span></text:p>';
  const odfCell = (text) => `<table:table-cell><text:p>${text}</text:p></table:table-cell>`;
  const slideCell = (text) => `<a:tc><a:p><a:r><a:t>${text}</a:t></a:r></a:p></a:tc>`;
  const [COLUMNS, STRUCK, RAISED] = [
    'table columns: 1: R\n3: 9',
    'struck-out text: 2: 2',
    'raised and lowered digits: 2: ^2',
  ];

  test.each([
    ['an empty DOCX cell', docx(`<w:tr>${cell('Rent')}${cell('')}${cell('9')}</w:tr>`), COLUMNS],
    [
      'a wide DOCX cell',
      docx(`<w:tr>${cell('Rent', '<w:gridSpan w:val="2"/>')}${cell('9')}</w:tr>`),
      COLUMNS,
    ],
    [
      'a PPTX row',
      pptx(
        { 's.xml': `<a:tr>${['R', '', '9'].map(slideCell).join('')}</a:tr>` },
        { 'ppt/_rels/presentation.xml.rels': links(['slide', 's.xml']) },
      ),
      COLUMNS,
    ],
    [
      'an ODT row',
      odf('text', `<table:table-row>${['R', '', '9'].map(odfCell).join('')}</table:table-row>`),
      COLUMNS,
    ],
    ['an RTF row', String.raw`{\rtf1\intbl {\b R}ent\cell\cell 9\cell\row\pard x}`, COLUMNS],
    [
      'a DOCX strike',
      docx(`<w:p>${styled('<w:strike w:val="0"/>', '10')}${styled('<w:strike/>', '2')}</w:p>`),
      STRUCK,
    ],
    [
      'an inherited DOCX strike',
      docx(
        `<w:p>${run('10')}${styled('<w:rStyle w:val="B"/>', '2')}</w:p>`,
        withPart(
          'styles',
          `<w:style w:styleId="B"><w:basedOn w:val="A"/></w:style>
          <w:style w:styleId="A"><w:rPr><w:dstrike/></w:rPr></w:style>`,
        ),
      ),
      STRUCK,
    ],
    ['an ODT strike', odf('text', span, withStyles(textStyle(STRIKE))), STRUCK],
    [
      'an ODT strike without a line style',
      odf('text', span, withStyles(textStyle('text-line-through-type="single"'))),
      STRUCK,
    ],
    ['an RTF strike', String.raw`{\rtf1 10{\strike 2}3\strike\plain 4}`, STRUCK],
    [
      'an ODS strike',
      odf(
        'spreadsheet',
        `${odfCell('10')}<table:table-cell table:style-name="S"><text:p>2</text:p></table:table-cell>`,
        withStyles(textStyle(STRIKE, 'table-cell')),
      ),
      STRUCK,
    ],
    [
      'an XLSX strike',
      xlsx(
        { 's.xml': '<c r="A1"><v>1</v></c><c r="B1" s="1"><v>2</v></c><c r="C1" s="1"/>' },
        {
          styles:
            '<fonts><font/><font><strike/></font></fonts><cellXfs><xf/><xf fontId="1"/></cellXfs>',
          'xl/_rels/workbook.xml.rels': links(['worksheet', 's.xml'], ['styles', 'styles.xml']),
        },
      ),
      'struck-out text: B1',
    ],
    [
      'a DOCX power',
      docx(`<w:p>${run('10')}${styled('<w:vertAlign w:val="superscript"/>', '2')}</w:p>`),
      RAISED,
    ],
    ['an ODT power', odf('text', span, withStyles(textStyle('text-position="super 58%"'))), RAISED],
    ['an RTF power', String.raw`{\rtf1 10{\super 2} m{\super 2}}`, RAISED],
    ['a DOCX list', docx(item + item, numbering('')), 'list starts: 0: 4'],
    [
      'a DOCX list that starts anew',
      docx(
        item,
        numbering('<w:lvlOverride w:ilvl="0"><w:startOverride w:val="7"/></w:lvlOverride>'),
      ),
      'list starts: 0: 7',
    ],
    [
      'an ODT list',
      odf(
        'text',
        '<text:list text:style-name="L"><text:list-item><text:p>a</text:p></text:list-item><text:list-item text:start-value="7"/></text:list>',
        withStyles(
          '<text:list-style style:name="L"><text:list-level-style-number text:level="1" text:start-value="4"/></text:list-style>',
        ),
      ),
      'list starts: 0: 4\n1: 7',
    ],
  ])('of %s', async (_, input, expected) => {
    const lines = await extrasOf(input);
    expect(lines.filter((line) => !/^markup (?:cell positions|numbers)/.test(line))).toEqual([
      `markup ${expected}`,
    ]);
  });
});

test('a cell with an empty string has no position', async () => {
  const cells = `<c r="A1" t="s"><v>0</v></c><c r="B1" t="s"><v>1</v></c>
    <c r="C1" t="inlineStr"><is><t/></is></c><c r="D1" t="inlineStr"><is><t>9</t></is></c>`;
  const workbook = xlsx(
    { 's.xml': cells },
    {
      strings: '<si><t/></si><si><t>9</t></si>',
      'xl/_rels/workbook.xml.rels': links(['worksheet', 's.xml'], ['sharedStrings', 'strings.xml']),
    },
  );
  expect(await extrasOf(workbook)).toEqual(['markup cell positions: B1\nD1']);
  const row = ['', '9'].map(
    (text) =>
      `<table:table-cell office:value-type="string"><text:p>${text}</text:p></table:table-cell>`,
  );
  const sheet = odf('spreadsheet', `<table:table-row>${row.join('')}</table:table-row>`);
  expect(await extrasOf(sheet)).toEqual(['markup cell positions: 0+1,1+1']);
});

// LibreOffice saved it from "I do <strike>not</strike> pay 10<sup>2</sup>." and the row "Rent", "", "9".
test('a DOC has its marks', async () => {
  expect(await fixture('marks.doc.gz')).toEqual([
    'markup struck-out text: 3: not',
    'markup raised and lowered digits: 11: ^2',
    'markup table columns: 2: 9',
  ]);
});
