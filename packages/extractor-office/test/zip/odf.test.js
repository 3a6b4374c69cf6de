import { isccError } from '@iscc-kit/testing';
import { odf, zipOf } from './build.js';
import { read } from './read.js';

const NAMESPACES = ['office', 'text', 'table']
  .map((name) => `xmlns:${name}="urn:oasis:names:tc:opendocument:xmlns:${name}:1.0"`)
  .join(' ');
const flat = (parts) =>
  Buffer.from(
    `<office:document ${NAMESPACES} xmlns:dc="http://purl.org/dc/elements/1.1/">${parts}</office:document>`,
  );

test('a flat document gives its body and its own metadata', async () => {
  const bytes = flat(`<office:meta><dc:title>Tides</dc:title></office:meta>
    <office:master-styles><text:p>Header</text:p></office:master-styles>
    <office:body><text:tracked-changes><dc:creator>Editor</dc:creator><text:p>Deleted</text:p></text:tracked-changes>
    <text:p>High <office:binary-data>AAAA</office:binary-data>water</text:p></office:body>`);
  const { words, metadata } = await read(bytes, { extension: 'fodt' });
  expect([words, metadata]).toEqual(['High water', { name: 'Tides' }]);
  await expect(read(bytes.subarray(0, -30), { extension: 'fodt' })).rejects.toEqual(
    isccError('FILE_DAMAGED'),
  );
});

test("a flat sheet's repeated cells keep to the limit", async () => {
  const bytes = flat(
    '<office:body><table:table-row table:number-rows-repeated="999"><text:p>a</text:p></table:table-row></office:body>',
  );
  await expect(read(bytes, { extension: 'fods', limits: { expandedBytes: 900 } })).rejects.toEqual(
    isccError('LIMIT_EXCEEDED', 'expandedBytes'),
  );
});

const listing = (path) => ({
  'META-INF/manifest.xml': `<!DOCTYPE manifest:manifest PUBLIC "-//OpenOffice.org//DTD Manifest 1.0//EN" "Manifest.dtd">
    <manifest:manifest><manifest:file-entry manifest:full-path="${path}"/></manifest:manifest>`,
});

test('a manifest may leave its namespace to its DTD', async () => {
  const parts = odf('text', '<text:p>Dear</text:p>', listing('content.xml'));
  expect((await read(zipOf(parts))).words).toBe('Dear');
});

test('a template of styles has no text, and a document that lost its content is damaged', async () => {
  const mimetype = 'application/vnd.oasis.opendocument.text-template';
  expect((await read(zipOf({ mimetype, ...listing('styles.xml') }))).text).toBe('');
  await expect(read(zipOf({ mimetype, ...listing('content.xml') }))).rejects.toEqual(
    isccError('FILE_DAMAGED', /content.xml/),
  );
});

test('a tracked deletion may stay in its place', async () => {
  const region = (id, kind) =>
    `<text:changed-region xml:id="${id}"><text:${kind}><text:p>Why</text:p></text:${kind}></text:changed-region>`;
  const mark = (end, id) => `<text:change-${end} text:change-id="${id}"/>`;
  const start = `<text:tracked-changes>${region('d', 'deletion')}${region('i', 'insertion')}</text:tracked-changes>
    <text:p>High ${mark('start', 'd')}old</text:p>`;
  const rest = `<text:p>tide${mark('end', 'd')}${mark('start', 'i')}water${mark('end', 'i')}</text:p>`;
  expect((await read(zipOf(odf('text', start + rest)))).words).toBe('High water');
  await expect(read(zipOf(odf('text', start)))).rejects.toEqual(
    isccError('FILE_DAMAGED', /deletion has no end/),
  );
});

test("a slide's comment is no text", async () => {
  const comment =
    '<annotation xmlns="http://openoffice.org/2009/office"><text:p>Why</text:p></annotation>';
  const parts = odf('presentation', `<text:p>Tides</text:p>${comment}`);
  expect((await read(zipOf(parts))).words).toBe('Tides');
});
