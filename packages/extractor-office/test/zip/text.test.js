import { isccError } from '@iscc-kit/testing';
import { docx, epub, links, odf, page, paragraph, part, pptx, run, xlsx, zipOf } from './build.js';
import { codeOf, read } from './read.js';

const wordsOf = async (parts) => (await read(zipOf(parts))).words;
const mark = (type) => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;
const field = (code, result) => mark('begin') + code + mark('separate') + result + mark('end');
const alternatives = (choice, fallback) =>
  `<mc:AlternateContent><mc:Choice>${choice}</mc:Choice><mc:Fallback>${fallback}</mc:Fallback></mc:AlternateContent>`;
const shape = (text, placeholder = '') =>
  `<p:sp>${placeholder}<a:p><a:r><a:t>${text}</a:t></a:r></a:p></p:sp>`;
const p = (text) => `<text:p>${text}</text:p>`;

describe('DOCX', () => {
  const box = `<w:txbxContent>${paragraph('box')}</w:txbxContent>`;
  test.each([
    ['runs join', `<w:p>${run('Га')}${run('вань')}<w:tab/>${run('港口')}</w:p>`, 'Гавань 港口'],
    [
      'tables',
      `<w:tbl><w:tr><w:tc>${paragraph('a')}</w:tc><w:tc>${paragraph('b')}</w:tc></w:tr></w:tbl>`,
      'a b',
    ],
    [
      'tracked changes',
      `<w:del>${run('x')}</w:del><w:moveFrom>${run('x')}</w:moveFrom><w:ins>${run('a')}</w:ins><w:moveTo>${run('b')}</w:moveTo>`,
      'ab',
    ],
    [
      'nested fields',
      field(`<w:instrText>IF</w:instrText>${field('', run('x'))}`, field('', run('a'))),
      'a',
    ],
    [
      'a text box counts once',
      `<w:p>${run('a')}${alternatives(box, box)}${run('b')}</w:p>`,
      'a box b',
    ],
    ['an emoji is only in the fallback', alternatives('<w:r/>', run('😀')), '😀'],
    [
      'ruby',
      `<w:ruby><w:rt>${run('みなと')}</w:rt><w:rubyBase>${run('港')}</w:rubyBase></w:ruby>`,
      '港',
    ],
  ])('%s', async (_, body, words) => expect(await wordsOf(docx(body))).toBe(words));

  test('notes stand at their anchors; headers and comments are left out', async () => {
    const note = (kind, id, text) =>
      `<w:${kind.slice(0, -1)} w:id="${id}">${paragraph(text)}</w:${kind.slice(0, -1)}>`;
    const kinds = ['endnotes', 'footnotes', 'header', 'comments'];
    const parts = docx(
      `<w:p>${run('a')}<w:endnoteReference w:id="2"/>${run('b')}<w:footnoteReference w:id="2"/></w:p>`,
      {
        'word/_rels/document.xml.rels': links(...kinds.map((kind) => [kind, kind])),
        ...Object.fromEntries(
          kinds.map((kind) => [
            `word/${kind}`,
            part(`w:${kind}`, note(kind, 1, 'x') + note(kind, 2, kind)),
          ]),
        ),
      },
    );
    expect(await wordsOf(parts)).toBe('a endnotes b footnotes');
    await expect(wordsOf({ ...parts, 'word/endnotes': undefined })).rejects.toEqual(
      isccError('FILE_DAMAGED', /word\/endnotes is missing/),
    );
  });

  test('the strict namespace and any prefix are read', async () => {
    const xml =
      '<document xmlns="http://purl.oclc.org/ooxml/wordprocessingml/main"><p><t>a</t></p></document>';
    expect(
      await wordsOf(docx('', { 'word/document.xml': Buffer.from(`\ufeff${xml}`, 'utf16le') })),
    ).toBe('a');
  });

  test.each([
    [docx('<w:altChunk/>'), 'FILE_DAMAGED', /altChunk/],
    [docx('', { 'word/document.xml': '<document xmlns="urn:beta"/>' }), 'UNSUPPORTED', /version/],
    [docx(mark('begin') + run('a')), 'FILE_DAMAGED', /field code/],
    [docx('<w:footnoteReference w:id="2"/>'), 'FILE_DAMAGED', /footnote 2 is missing/],
    [docx('', { 'word/document.xml': '<other>a</other>' }), 'FILE_DAMAGED', /in place of/],
    [docx('<w:p>'), 'FILE_DAMAGED', /word\/document.xml/],
  ])('text is never lost silently (%#)', (parts, code, message) =>
    expect(wordsOf(parts)).rejects.toEqual(isccError(code, message)),
  );
});

describe('PPTX', () => {
  const slides = { z: shape('9', '<p:ph type="sldNum"/>') + shape('first'), a: shape('second') };
  test('slides go in presentation order, without their numbers', async () =>
    expect(await wordsOf(pptx(slides))).toBe('first second'));

  test('speaker notes follow their slide', async () => {
    const more = {
      'ppt/_rels/z.rels': links(['notesSlide', 'notes']),
      'ppt/notes': part('p:notes', shape('notes')),
    };
    expect(await wordsOf(pptx(slides, more))).toBe('first notes second');
  });

  test('SmartArt counts', async () => {
    const more = {
      'ppt/_rels/a.rels': links(['diagramData', 'data']),
      'ppt/data': part('model', shape('art')),
    };
    expect(await wordsOf(pptx({ a: '<relIds r:dm="data"/>' }, more))).toBe('art');
  });

  test('a missing slide is an error', () =>
    expect(wordsOf(pptx(slides, { 'ppt/a': undefined }))).rejects.toEqual(
      isccError('FILE_DAMAGED', /ppt\/a is missing/),
    ));
});

describe('XLSX', () => {
  const cell = (attributes, value) => `<c ${attributes}><f>A1</f><v>${value}</v></c>`;
  const strings = '<si><r><t>a</t></r><r><t>b_x000A_c</t></r><rPh><t>x</t></rPh></si>';
  const styles = `<numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd"/><numFmt numFmtId="165" formatCode="dd.mm.yyyy"/><cellStyleXfs><xf numFmtId="9"/></cellStyleXfs>
    <cellXfs><xf/><xf numFmtId="164"/><xf numFmtId="10"/><xf numFmtId="4"/><xf numFmtId="165"/></cellXfs>`;
  test.each([
    [cell('t="s"', 0), 'ab c'],
    ['<c t="inlineStr"><is><t>inline</t></is></c>', 'inline'],
    [cell('', '0.30000000000000004'), '0.3'],
    [cell('', 123456789012), '123456789012'],
    [cell('', 1 / 3), '0.333333333333333'],
    [cell('s="1"', -5), '-5'],
    [cell('s="4"', 45000), '15.03.2023'],
    [cell('s="1"', 45000), '2023-03-15'],
    [cell('s="1" t="d"', '2023-03-15T00:00:00'), '2023-03-15'],
    [cell('s="2"', 0.125), '12.50%'],
    [cell('s="3"', 1234.5), '1,234.50'],
    [cell('t="b"', 1) + cell('t="e"', '#N/A'), 'TRUE #N/A'],
  ])('%s shows as %s', async (cells, words) =>
    expect(await wordsOf(xlsx({ a: cells }, { strings, styles }))).toBe(`Name ${words}`),
  );

  test('dates may count from 1904', async () => {
    const settings = '<workbookPr date1904="1"/>';
    expect(await wordsOf(xlsx({ a: cell('s="1"', 1) }, { styles, settings }))).toBe(
      'Name 1904-01-02',
    );
  });

  test('sheets go in tab order, each with its name and its text boxes', async () => {
    const more = {
      'xl/_rels/z.rels': links(['drawing', 'shapes']),
      'xl/shapes': part('wsDr', shape('box')),
    };
    expect(
      await wordsOf(xlsx({ z: `${cell('', 1)}<drawing r:id="shapes"/>`, a: cell('', 2) }, more)),
    ).toBe('Name 1 box Name 2');
  });

  test('a missing string is an error', () =>
    expect(wordsOf(xlsx({ a: cell('t="s"', 7) }))).rejects.toEqual(
      isccError('FILE_DAMAGED', /string 7/),
    ));
});

describe('OpenDocument', () => {
  const note = (kind) =>
    `<text:note text:note-class="${kind}"><text:note-citation>1</text:note-citation>${p(kind)}</text:note>`;
  const frame = (text, attributes = '') =>
    `<draw:frame ${attributes}><draw:text-box>${p(text)}</draw:text-box></draw:frame>`;
  const row = (rows, columns, content) =>
    `<table:table-row table:number-rows-repeated="${rows}"><table:table-cell table:number-columns-repeated="${columns}">${content}</table:table-cell></table:table-row>`;
  test.each([
    [
      'text',
      p(`a${frame('box')}${note('endnote')}${note('footnote')}b<text:s/>c`),
      'a box endnote footnote b c',
    ],
    [
      'text',
      `<text:tracked-changes>${p('x')}</text:tracked-changes>${p(`a<office:annotation>${p('x')}</office:annotation>`)}`,
      'a',
    ],
    [
      'presentation',
      frame('a') +
        frame('x', 'presentation:class="footer"') +
        `<presentation:notes>${frame('b')}</presentation:notes>`,
      'a b',
    ],
    [
      'spreadsheet',
      `<table:table table:name="Name">${row(1, 1, frame('box') + p('a'))}</table:table>`,
      'Name a box',
    ],
    [
      'spreadsheet',
      row(2, 2, p('a')) + row(1_000_000, 16_384, '<text:p/>') + row(1, 1, p('b')),
      'a a a a b',
    ],
  ])('%s (%#)', async (kind, body, words) => expect(await wordsOf(odf(kind, body))).toBe(words));
});

describe('EPUB', () => {
  test('pages go in spine order, by percent-encoded and parent paths', async () => {
    const pages = {
      'a.xhtml': page('second'),
      'book/z é.xhtml': page('first'),
      'book/100%.xhtml': page('third'),
      'book/unlisted.xhtml': page('x'),
    };
    expect(
      await wordsOf(epub(['z%20%C3%A9.xhtml', '../a.xhtml', './x/../100%.xhtml#top'], pages)),
    ).toBe('first second third');
  });

  test('a missing page is an error', () =>
    expect(wordsOf(epub(['a']))).rejects.toEqual(isccError('FILE_DAMAGED', /book\/a is missing/)));
});

describe.each([
  ['DOCX', 'w:sdt', (wrap, text) => docx(wrap(paragraph(text)))],
  ['ODT', 'text:section', (wrap, text) => odf('text', wrap(p(text)))],
  ['EPUB', 'div', (wrap, text) => epub(['a'], { 'book/a': page(wrap(text)) })],
])('%s', (_, tag, build) => {
  test('may nest 20,000 deep', async () => {
    const wrap = (inner) => `<${tag}>`.repeat(20_000) + inner + `</${tag}>`.repeat(20_000);
    expect(await wordsOf(build(wrap, 'deep'))).toBe('deep');
  });

  test('over 500,000 characters are hashed whole', async () => {
    const text = Array.from({ length: 100_000 }, (_, index) => `я${index}港`).join(' ');
    const code = codeOf((await read(zipOf(build((inner) => inner, text)))).text);
    expect(code).toEqual(codeOf(text));
    expect(code.characters).toBeGreaterThan(500_000);
  });
});

describe('metadata', () => {
  const metadataOf = async (parts) => (await read(zipOf(parts))).metadata;

  test('the first of two titles wins', async () => {
    const meta =
      '<dc:title>One</dc:title><dc:title>Two</dc:title><dc:description>&lt;p>A  book&lt;/p></dc:description>';
    expect(await metadataOf(epub(['a'], { meta, 'book/a': page('a') }))).toEqual({
      name: 'One',
      description: 'A book',
    });
  });

  test.each([
    docx('', {
      'custom.xml':
        '<Properties><property name="iscc_name"><lpwstr>Own</lpwstr></property></Properties>',
    }),
    odf('text', '', {
      meta: '<dc:title>Title</dc:title><meta:user-defined meta:name="iscc_name">Own</meta:user-defined>',
    }),
    epub(['a'], {
      meta: '<dc:title>Title</dc:title><meta name="iscc_name" content="Own"/>',
      'book/a': '',
    }),
  ])('iscc_name beats the title (%#)', async (parts) =>
    expect(await metadataOf(parts)).toEqual({ name: 'Own' }),
  );

  test.each(['<broken', undefined, { content: '<a/>', crc: 1 }])(
    'a bad part costs only its fields (%#)',
    async (core) => {
      expect(await read(zipOf(docx(paragraph('a'), { 'core.xml': core })))).toMatchObject({
        words: 'a',
        warnings: [{ code: 'METADATA_SKIPPED' }],
      });
    },
  );
});
