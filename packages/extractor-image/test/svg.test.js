import { join } from 'node:path';
import extractor from '@iscc-kit/extractor-image';
import { DEFAULT_LIMITS } from '@iscc-kit/registry';
import { isccError, temporaryFolder } from '@iscc-kit/testing';
import sharp from 'sharp';
import { extract, fileOf } from './extract.js';
import { pngOf, xmpTitled } from './files.js';

const svg = (body) => `<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1">${body}</svg>`;
const square = (fill) => `<rect width="1" height="1" fill="${fill}"/>`;
const picture = (href) => `<image width="1" height="1" href="${href}"/>`;
const dataUrl = (png) => `data:image/png;base64,${png.toString('base64')}`;
const read = (source, limits) =>
  extract(Buffer.from(source), { limits: { ...DEFAULT_LIMITS, ...limits } });

test.each([
  ['a bare root', svg(square('red'))],
  ['a long prolog', `<?xml version="1.0"?><!--${' '.repeat(5000)}-->\n${svg(square('red'))}`],
  ['entities', `<!DOCTYPE svg [<!ENTITY a "red"><!ENTITY b '&a;'>]>${svg(square('&b;'))}`],
  ['UTF-16', Buffer.from(`\ufeff${svg(square('red'))}`, 'utf16le')],
])('an SVG with %s is drawn', async (_, source) => {
  const { content, ...rest } = await read(source);
  expect([...content.raster.data]).toEqual([255, 0, 0, 255]);
  expect(rest).toMatchObject({ mediaType: 'image/svg+xml', warnings: [] });
});

test('a page with a drawing in it is no SVG', () => {
  expect(extractor.sniff(fileOf(Buffer.from(`<html>${svg('')}</html>`)))).toBeUndefined();
  expect(extractor.sniff(fileOf(Buffer.from(`${svg('')}\n# Title`), 'md'))).toBeUndefined();
});

test('RDF comes before the title, and the title of a shape is none', async () => {
  const labels = '<g><title>Shape</title></g><title>A &amp; B</title><desc>D</desc>';
  expect((await read(svg(labels))).metadata).toMatchObject({ name: 'A & B', description: 'D' });
  const rdf = `<metadata>${xmpTitled('Cat')}</metadata>`;
  expect((await read(svg(labels + rdf))).metadata.name).toBe('Cat');
  const inkscape = rdf
    .replaceAll('rdf:Description', 'cc:Work')
    .replace('<cc:Work', '$& xmlns:cc="http://creativecommons.org/ns#"');
  expect((await read(svg(inkscape))).metadata.name).toBe('Cat');
});

test('a picture is drawn from a data URL and never from a file', async () => {
  const path = join(temporaryFolder({ 'black.png': pngOf(8, 8) }), 'black.png');
  expect((await read(svg(picture(dataUrl(pngOf(8, 8)))))).content.raster.data[3]).toBe(255);
  for (const href of [path, `file://${path}`]) {
    const { content, warnings } = await read(svg(picture(href)));
    expect([content.raster.data[3], warnings]).toMatchObject([0, [{ code: 'CONTENT_UNCERTAIN' }]]);
  }
});

test.each(['webp', 'gif', 'tiff', 'jpeg'])('a %s is drawn, whatever its label', async (format) => {
  const bytes = await sharp(pngOf(8, 8)).toFormat(format).toBuffer();
  for (const url of [dataUrl(bytes), dataUrl(bytes).replace('png', format)]) {
    const { content, warnings } = await read(svg(picture(url)));
    expect([content.raster.data[3], warnings]).toEqual([255, []]);
  }
});

test("a picture that can't be drawn gives a warning", async () => {
  expect((await read(svg(picture('data:image/x-own,abc')))).warnings).toMatchObject([
    { code: 'CONTENT_UNCERTAIN' },
  ]);
});

test('text gives a warning, since fonts differ', async () => {
  expect((await read(svg('<text>A</text>'))).warnings).toMatchObject([
    { code: 'CONTENT_UNCERTAIN' },
  ]);
});

test.each([
  ['is cut off', svg(square('red')).slice(0, -3)],
  ['has an endless entity', `<!DOCTYPE svg [<!ENTITY a "&a;">]>${svg('&a;')}`],
  ['uses an outside entity', `<!DOCTYPE svg [<!ENTITY a SYSTEM "a.txt">]>${svg('&a;')}`],
])('an SVG that %s is damaged', async (_, source) => {
  await expect(read(source)).rejects.toEqual(isccError('FILE_DAMAGED'));
});

const laughs = Array.from(
  { length: 12 },
  (_, i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(10)}">`,
);

test.each([
  ['xmlEntityCharacters', `<!DOCTYPE svg [<!ENTITY e0 "">${laughs.join('')}]>${svg('&e12;')}`],
  ['xmlDepth', svg('<g>'.repeat(50) + '</g>'.repeat(50))],
  ['pixels', svg(picture(dataUrl(pngOf(8, 8))))],
])('the limit %s holds', async (name, source) => {
  await expect(read(source, { [name]: 50 })).rejects.toEqual(isccError('LIMIT_EXCEEDED', name));
});
