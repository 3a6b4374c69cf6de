/** Small documents, zipped by Node's zlib so that the reader's libraries have no hand in them. */
import { crc32, deflateRawSync } from 'node:zlib';

/** Little-endian numbers, each cut to `width` bytes. */
const ofWidth =
  (width) =>
  (...values) => {
    const bytes = Buffer.allocUnsafe(width * values.length);
    let at = 0;
    for (let rest of values) {
      for (let byte = 0; byte < width; byte++, rest = Math.floor(rest / 256)) bytes[at++] = rest;
    }
    return bytes;
  };
const [u16, u32, u64] = [2, 4, 8].map(ofWidth);

/** A part is its content, or `{ content, flags, method, crc, size, packed }` to state something else. */
export function zipOf(parts, { zip64 = false } = {}) {
  const locals = [];
  const records = [];
  let offset = 0;
  for (const [path, part] of Object.entries(parts)) {
    if (part === undefined) continue;
    const content = Buffer.from(part.content ?? part);
    const stored = path === 'mimetype' || content.length === 0;
    const {
      flags = 0,
      method = stored ? 0 : 8,
      crc = crc32(content),
      size = content.length,
      packed = stored ? content : deflateRawSync(content, { level: 1 }),
    } = part;
    const name = Buffer.from(path);
    const start = [u16(20, flags, method, 0, 0), u32(crc)];
    const extra = zip64
      ? Buffer.concat([u16(1, 24), u64(size, packed.length, offset)])
      : Buffer.alloc(0);
    const narrow = (...values) => u32(...values.map((value) => (zip64 ? 0xffffffff : value)));
    records.push(
      Buffer.concat([
        u32(0x02014b50),
        u16(20),
        ...start,
        narrow(packed.length, size),
        u16(name.length, extra.length, 0, 0, 0),
        u32(0),
        narrow(offset),
        name,
        extra,
      ]),
    );
    locals.push(
      Buffer.concat([
        u32(0x04034b50),
        ...start,
        u32(packed.length, size),
        u16(name.length, 0),
        name,
        packed,
      ]),
    );
    offset += locals.at(-1).length;
  }
  const directory = Buffer.concat(records);
  const count = records.length;
  const end = zip64
    ? [
        u32(0x06064b50),
        u64(44),
        u16(45, 45),
        u32(0, 0),
        u64(count, count, directory.length, offset),
        u32(0x07064b50, 0),
        u64(offset + directory.length),
        u32(1, 0x06054b50, 0),
        Buffer.alloc(12, 0xff),
      ]
    : [u32(0x06054b50, 0), u16(count, count), u32(directory.length, offset)];
  return Buffer.concat([...locals, directory, ...end, u16(0)]);
}

const SCHEMAS = 'http://schemas.openxmlformats.org';
const DC = 'xmlns:dc="http://purl.org/dc/elements/1.1/"';
export const OOXML = `xmlns="${SCHEMAS}/spreadsheetml/2006/main" xmlns:w="${SCHEMAS}/wordprocessingml/2006/main"
  xmlns:p="${SCHEMAS}/presentationml/2006/main" xmlns:a="${SCHEMAS}/drawingml/2006/main" ${DC}
  xmlns:r="${SCHEMAS}/officeDocument/2006/relationships" xmlns:mc="${SCHEMAS}/markup-compatibility/2006"`;
export const ODF = Object.entries({
  office: 'office',
  text: 'text',
  table: 'table',
  meta: 'meta',
  draw: 'drawing',
  presentation: 'presentation',
  style: 'style',
  number: 'datastyle',
})
  .map(([prefix, name]) => `xmlns:${prefix}="urn:oasis:names:tc:opendocument:xmlns:${name}:1.0"`)
  .join(' ');

export const part = (root, body) => `<${root} ${OOXML}>${body}</${root}>`;

/** From `[type, target]` pairs. A link's id is its target. */
export const links = (...pairs) =>
  `<Relationships>${pairs.map(([type, target]) => `<Relationship Id="${target}" Type="${SCHEMAS}/${type}" Target="${target}"/>`).join('')}</Relationships>`;

const ooxml = (type, main, parts) => ({
  '[Content_Types].xml': `<Types><Override ContentType="application/vnd.openxmlformats-officedocument.${type}.main+xml"/></Types>`,
  '_rels/.rels': links(
    ['officeDocument', main],
    ['core-properties', 'core.xml'],
    ['custom-properties', 'custom.xml'],
  ),
  'core.xml': part('core', '<dc:title>Title</dc:title>'),
  'custom.xml': part('Properties', ''),
  ...parts,
});

export const run = (text) => `<w:r><w:t>${text}</w:t></w:r>`;
export const paragraph = (text) => `<w:p>${run(text)}</w:p>`;

export const docx = (body, more) =>
  ooxml('wordprocessingml.document', 'word/document.xml', {
    'word/document.xml': part('w:document', `<w:body>${body}</w:body>`),
    ...more,
  });

const listOf = (tag, parts) =>
  Object.keys(parts)
    .map((name) => `<${tag} name="Name" r:id="${name}"/>`)
    .join('');
const linksTo = (parts) =>
  Object.keys(parts)
    .toSorted()
    .map((name) => ['part', name]);
const stored = (folder, root, parts) =>
  Object.fromEntries(
    Object.keys(parts)
      .toSorted()
      .map((name) => [`${folder}/${name}`, part(root, parts[name])]),
  );

/** The slides show in the order given, and are stored in the order of their names. */
export const pptx = (slides, more) =>
  ooxml('presentationml.presentation', 'ppt/presentation.xml', {
    'ppt/presentation.xml': part('p:presentation', listOf('p:sldId', slides)),
    'ppt/_rels/presentation.xml.rels': links(...linksTo(slides)),
    ...stored('ppt', 'p:sld', slides),
    ...more,
  });

export const xlsx = (sheets, { strings = '', styles = '', settings = '', ...more } = {}) =>
  ooxml('spreadsheetml.sheet', 'xl/workbook.xml', {
    'xl/workbook.xml': part('workbook', settings + listOf('sheet', sheets)),
    'xl/_rels/workbook.xml.rels': links(
      ...linksTo(sheets),
      ['sharedStrings', 'strings.xml'],
      ['styles', '/xl/styles.xml'],
    ),
    'xl/strings.xml': part('sst', strings),
    'xl/styles.xml': part('styleSheet', styles),
    ...stored('xl', 'worksheet', sheets),
    ...more,
  });

export const odf = (kind, body, { meta = '', ...more } = {}) => ({
  mimetype: `application/vnd.oasis.opendocument.${kind}`,
  'content.xml': `<office:document-content ${ODF}><office:${kind}>${body}</office:${kind}></office:document-content>`,
  'meta.xml': `<office:meta ${ODF} ${DC}>${meta}</office:meta>`,
  ...more,
});

export const page = (body) => `<html><head><title>Head</title></head><body>${body}</body></html>`;

export const epub = (hrefs, { meta = '', ...more } = {}) => ({
  mimetype: 'application/epub+zip',
  'META-INF/container.xml': '<container><rootfile full-path="book/content.opf"/></container>',
  'book/content.opf': `<package ${DC}><metadata>${meta}</metadata>
    ${hrefs
      .map((href) => `<item id="${href}" href="${href}" media-type="application/xhtml+xml"/>`)
      .toSorted()
      .join('')}
    ${hrefs.map((href) => `<itemref idref="${href}"/>`).join('')}</package>`,
  ...more,
});
