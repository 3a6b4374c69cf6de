import { join } from 'node:path';
import extractor from '@iscc-kit/extractor-image';
import { DEFAULT_LIMITS } from '@iscc-kit/registry';
import { isccError, runWithMemoryCap, temporaryFolder } from '@iscc-kit/testing';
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

test('a page with a drawing in it is no SVG', async () => {
  expect(await extractor.sniff(fileOf(Buffer.from(`<html>${svg('')}</html>`)))).toBeUndefined();
  expect(await extractor.sniff(fileOf(Buffer.from(`${svg('')}\n# Title`), 'md'))).toBeUndefined();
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

const nested = (body) => dataUrl(Buffer.from(svg(body))).replace('png', 'svg+xml');
const escaped = (bytes) => bytes.toString('hex').replace(/../g, '%$&');

test.each([
  ['in lines', picture(dataUrl(pngOf(8, 8)).replace(/.{30}/g, '$&\r\n'))],
  ['in escapes', picture(`data:image/png,${escaped(pngOf(8, 8))}`)],
  ['in an inner SVG', picture(nested(picture(dataUrl(pngOf(8, 8)))))],
  ['used from an inner SVG', `<use href="${nested(`<g id="a">${square('black')}</g>`)}#a"/>`],
])('a picture %s is drawn', async (_, body) => {
  const { content, warnings } = await read(svg(`<desc>😀\r\n</desc>${body}`));
  expect([content.raster.data[3], warnings]).toEqual([255, []]);
});

test('nesting that the renderer refuses is no damage', async () => {
  await expect(read(svg('<g>'.repeat(3000) + '</g>'.repeat(3000)))).rejects.toEqual(
    isccError('UNSUPPORTED'),
  );
});

test('the limits hold under a memory cap', () => {
  const huge = pngOf(16_000, 16_000);
  const entities = `<!DOCTYPE svg [<!ENTITY e0 "lol">${laughs.join('')}]>${svg('&e12;')}`;
  const floods = Array.from({ length: 200 }, (_, i) => `<feFlood result="r${i}"/>`).join('');
  const filtered = svg(
    `<filter id="f">${floods}</filter><rect width="1" height="1" filter="url(#f)"/>`,
  );
  const many = Array.from({ length: 60 }, (_, i) => picture(dataUrl(pngOf(1900 + i, 1900))));
  const cases = {
    canvas: ['pixels', svg('').replaceAll('"1"', '"30000"')],
    picture: ['pixels', svg(picture(dataUrl(huge)))],
    escapedPicture: ['pixels', svg(picture(`data:image/png,${escaped(huge)}`))],
    innerPicture: ['pixels', svg(picture(nested(picture(dataUrl(huge)))))],
    usedPicture: ['pixels', svg(`<use href="${nested(picture(dataUrl(huge)))}#a"/>`)],
    manyPictures: ['pixels', svg(many.join(''))],
    entities: ['xmlEntityCharacters', entities],
    innerEntities: ['xmlEntityCharacters', svg(picture(dataUrl(Buffer.from(entities))))],
    nesting: ['xmlDepth', svg('<g>'.repeat(200_000) + '</g>'.repeat(200_000))],
    elements: ['loadedBytes', svg('<g/>'.repeat(900_000))],
    filter: ['loadedBytes', filtered.replaceAll('"1"', '"2000"')],
  };
  const limits = { ...DEFAULT_LIMITS, pixels: 4e6, loadedBytes: 2e8, xmlEntityCharacters: 1e6 };
  const main = `import { readFileSync } from 'node:fs';
    import extractor from ${JSON.stringify(new URL('../dist/index.js', import.meta.url))};
    for (const name of process.argv.slice(2)) {
      const head = readFileSync(name);
      const options = { mediaType: 'image/svg+xml', limits: ${JSON.stringify(limits)} };
      const error = await extractor.extract({ head, bytes: async () => head }, options).catch((e) => e);
      console.log(name, error.code, /limit "(\\w+)"/.exec(error.message)?.[1]);
    }`;
  const entries = Object.entries(cases);
  const files = Object.fromEntries(entries.map(([name, [, source]]) => [name, source]));
  const cwd = temporaryFolder({ ...files, 'main.mjs': main });
  const { stdout } = runWithMemoryCap(500, ['main.mjs', ...Object.keys(cases)], { cwd });
  expect(stdout.trim().split('\n')).toEqual(
    entries.map(([name, [limit]]) => `${name} LIMIT_EXCEEDED ${limit}`),
  );
});
