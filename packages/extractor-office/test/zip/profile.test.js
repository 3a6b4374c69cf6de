import { isccError } from '@iscc-kit/testing';
import { extract as extractAny } from '../legacy-files.js';
import { docx, epub, links, odf, page, paragraph, part, pptx, run, xlsx, zipOf } from './build.js';
import { extract, read } from './read.js';

const SDK = { profile: 'sdk' };
const bothOf = async (parts) => [
  (await read(zipOf(parts))).words,
  (await read(zipOf(parts), SDK)).words,
];
const holding = (name, file) =>
  docx(paragraph('Outer'), {
    'word/_rels/document.xml.rels': links(['package', name]),
    [`word/${name}`]: file,
  });

describe('the profile sdk', () => {
  test('takes slides by the ids of their relationships', async () => {
    const slide = (text) => `<a:p><a:t>${text}</a:t></a:p>`;
    const rels = {
      'ppt/_rels/presentation.xml.rels': links(['slide', 'rId9'], ['slide', 'rId10']),
    };
    expect(await bothOf(pptx({ rId9: slide('first'), rId10: slide('second') }, rels))).toEqual([
      'first second',
      'second first',
    ]);
  });

  test("puts a cell's comment after it, also where the cell is empty", async () => {
    const comment = (cell) =>
      `<comment ref="${cell}" authorId="0"><text><t>on${cell}</t></text></comment>`;
    const cells = '<sheetData><c r="B1"><v>1</v></c><c r="A2" t="e"><v>#N/A</v></c></sheetData>';
    const more = {
      'xl/_rels/a.rels': links(['comments', 'notes']),
      'xl/notes': part(
        'comments',
        `<author>Ann</author>${['A9', 'B1', 'A1'].map(comment).join('')}`,
      ),
    };
    expect(await bothOf(xlsx({ a: cells }, more))).toEqual([
      'Name 1 #N/A',
      'Name Ann: onA1 1 Ann: onB1 ERROR:#N/A Ann: onA9',
    ]);
  });

  test.each([
    ['General', '0.123456789012', '0.123456789'],
    ['#', '0', '0'],
    ['m/d/yyyy', '0', '12/31/1899'],
    ['h:mm:ss', '0.999999', '23:59:59'],
    ['m/d/yy', '-1.0', '-1.0'],
  ])('shows %s of %s as %s', async (code, value, shown) => {
    const styles = `<numFmt numFmtId="200" formatCode="${code}"/><xf numFmtId="200"/>`;
    const file = zipOf(xlsx({ a: `<c><v>${value}</v></c>` }, { styles }));
    expect((await read(file, SDK)).words).toBe(`Name ${shown}`);
  });

  test('reads an embedded document, within the limits of the outer one', async () => {
    const file = zipOf(holding('inner.docx', zipOf(docx(`<w:p>${run('Inner')}</w:p>`))));
    expect(await read(file, SDK)).toMatchObject({
      words: 'Outer inner.docx Inner',
      followsSdk: true,
    });
    const limits = { archiveEntries: 8 };
    expect((await read(file, { limits })).words).toBe('Outer');
    await expect(read(file, { ...SDK, limits })).rejects.toEqual(isccError('LIMIT_EXCEEDED'));
  });

  test.each([
    ['a.pdf', '%PDF-1.7'],
    ['cut.docx', 'PK\x03\x04 and no more'],
    ['a.mp3', 'ID3'],
  ])("doesn't claim iscc-sdk's text with an embedded %s", async (name, file) => {
    expect(await read(zipOf(holding(name, file)), SDK)).toMatchObject({
      words: `Outer ${name}`,
      followsSdk: false,
    });
  });
});

describe("the record's fields", () => {
  const FIELDS = { license: 'L', acquire: 'A', credit: 'C', rights: 'R' };
  const each = (write) =>
    Object.entries(FIELDS)
      .map(([key, value]) => write(`iscc_${key}`, value))
      .join('');
  const expected = { ...FIELDS, keywords: 'salt, rope' };

  test('of DOCX', async () => {
    const file = docx('', {
      'core.xml': part('core', '<keywords>salt, rope</keywords>'),
      'custom.xml': part(
        'Properties',
        each((name, value) => `<property name="${name}">${value}</property>`),
      ),
    });
    expect((await extract(zipOf(file))).metadata).toEqual(expected);
  });

  test('of ODT', async () => {
    const meta = `<dc:rights>Other</dc:rights><meta:keyword>salt</meta:keyword><meta:keyword>rope</meta:keyword>
      ${each((name, value) => `<meta:user-defined meta:name="${name}">${value}</meta:user-defined>`)}`;
    expect((await extract(zipOf(odf('text', '', { meta })))).metadata).toEqual(expected);
  });

  test('of RTF', async () => {
    const custom = each((name, value) => `{\\propname ${name}}\\proptype30{\\staticval ${value}}`);
    const rtf = `{\\rtf1{\\info{\\keywords salt, rope}}{\\*\\userprops ${custom}}Text{\\keywords no text}\\par}`;
    const { metadata, content } = await extractAny(Buffer.from(rtf));
    expect([metadata, content.text.trim()]).toEqual([expected, 'Text']);
  });
});

describe("a book's pictures", () => {
  const item = (name, more = '') =>
    `<item id="${name}" href="${name}.png" media-type="image/png" ${more}/>`;
  const book = (meta) =>
    extract(
      zipOf(
        epub(['a'], {
          meta,
          'book/a': page('Text'),
          'book/z.png': 'z',
          'book/cover.png': 'c',
          'book/b.png': 'b',
        }),
      ),
    );
  const marked = item('cover') + item('b', 'properties="cover-image"');

  test.each([
    [`${marked}${item('z')}<meta name="cover" content="z"/>`, 'z'],
    [marked, 'b'],
    [item('b') + item('cover'), 'c'],
    [item('b'), undefined],
  ])('the cover of %s', async (meta, expected) => {
    const picture = await (await book(meta)).cover({ side: 128 });
    expect(picture && Buffer.from(picture.bytes).toString()).toBe(expected);
  });

  test.each([
    ['', 256],
    ['<meta property="rendition:layout">pre-paginated</meta>', Number.MAX_SAFE_INTEGER],
  ])('the parts with "%s" are ornaments under %i pixels', async (meta, side) => {
    const found = [];
    for await (const { name, smallestSide } of (await book(meta)).parts())
      found.push([name, smallestSide]);
    expect(found).toEqual(['z', 'cover', 'b'].map((name) => [`book/${name}.png`, side]));
  });
});
