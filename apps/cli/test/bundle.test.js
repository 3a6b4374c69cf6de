/** Bundling changes how libraries load, so each that loads on first use is reached here. */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { temporaryFolder } from '@iscc-kit/testing';
import { bmpOf, pngOf, xmpTitled } from '../../../packages/extractor-image/test/files.js';
import {
  docx,
  epub,
  page,
  paragraph,
  zipOf,
} from '../../../packages/extractor-office/test/zip/build.js';
import { pdfOf, showing, stream } from '@iscc-kit/testing/pdf';
import { iscc } from './run.js';

const fixture = (name) =>
  readFileSync(
    new URL(`../../../packages/extractor-office/test/legacy-fixtures/${name}`, import.meta.url),
  );
const latin1 = (text) => Buffer.from(text, 'latin1');

const FILES = {
  'yaml.md': '---\ntitle: From YAML\n---\nText[^1]\n\n[^1]: A note',
  'toml.md': '+++\ntitle = "From TOML"\n+++\nText',
  'guessed.txt': latin1('Le café est très apprécié à côté de la fenêtre, même en été. '.repeat(5)),
  'declared.html': latin1('<meta charset="shift_jis"><p>\x93\xfa\x96\x7b &copy;'),
  'entities.xml': '<!DOCTYPE a [<!ENTITY b "Tides">]><a>&b;</a>',
  'japanese.rtf': String.raw`{\rtf1\ansicpg932 \'93\'fa\'96\'7b}`,
  'rich.doc': gunzipSync(fixture('rich.doc.gz')),
  'rich.xls': gunzipSync(fixture('rich.xls.gz')),
  'rich.ppt': gunzipSync(fixture('rich.ppt.gz')),
  'rich.fodt': fixture('rich.fodt'),
  'word.docx': zipOf(docx(paragraph('Tides'))),
  'book.epub': zipOf(epub(['a.xhtml'], { 'book/a.xhtml': page('Tides') })),
  'page.pdf': pdfOf([stream(showing('(Tides)'))], { xmp: xmpTitled('From XMP') }),
  'drawing.svg':
    '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><circle r="5"/></svg>',
  'black.png': pngOf(8, 8),
  'dot.bmp': bmpOf(1, 1, Buffer.of(1, 2, 3, 0)),
  unread: Buffer.concat([latin1('\x1f\x8b\x08'), Buffer.alloc(100)]),
};

/** In a process of its own, where Node loads the libraries and Jest doesn't. */
const LIBRARY = `import { identify } from 'iscc-kit';
for (const path of process.argv.slice(1)) console.log(JSON.stringify(await identify(path)));`;

test('the command and the library give equal records', async () => {
  const folder = temporaryFolder(FILES);
  const paths = Object.keys(FILES).map((name) => join(folder, name));
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', LIBRARY, ...paths], {
    cwd: new URL('..', import.meta.url),
    encoding: 'utf8',
  });
  const expected = output
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(expected.slice(0, 2).map(({ name }) => name)).toEqual(['From YAML', 'From TOML']);
  expect(expected.filter(({ mode }) => !mode)).toMatchObject([{ mediatype: 'application/gzip' }]);
  const records = (await iscc(['--json', ...paths])).records();
  expect(records).toEqual(expected.map((record, at) => ({ ...record, path: paths[at] })));
});
