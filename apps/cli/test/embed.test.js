import * as fs from 'node:fs';
import { join } from 'node:path';
import { seededBytes, temporaryFolder } from '@iscc-kit/testing';
import { iscc } from './run.js';

const CODE = 'ISCC:CCDbMYw6NfC8a-CTtW9UFozcmBJ-CDYJsRdBNAERM';
const ESSAY = `${seededBytes('essay', 60_000).toString('hex').replace(/.{60}/g, '$&\n')}`;

const utf32 = (text) => Buffer.from(Uint32Array.from(text, (c) => c.codePointAt(0)).buffer);
const ENCODERS = {
  'UTF-8': (text) => Buffer.from(text),
  'Latin-1': (text) => Buffer.from(text, 'latin1'),
  'UTF-16LE': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(text, 'utf16le').swap16(),
  'UTF-32LE': utf32,
  'UTF-32BE': (text) => utf32(text).swap32(),
};

const COMMENT = /\n<!-- ISCC:(CC\w+-CT\w+)(?:-CD\w+)? \(embedded\) -->\n$/;

function folderWith(files) {
  const cwd = temporaryFolder(files);
  const run = (...args) => iscc(args, { cwd });
  return { cwd, run, read: (name) => fs.readFileSync(join(cwd, name)) };
}

describe('iscc embed', () => {
  test.each([
    ['essay.txt', 'UTF-8', ESSAY, /\nISCC:(\S+) \(embedded\)\n$/],
    [
      'note.md',
      'UTF-8',
      '# Tides\n\nTwice a day.',
      /\n<!-- ISCC:(CC\w+-CT\w+) \(embedded\) -->\n$/,
    ],
    [
      'page.html',
      'UTF-16LE',
      '\ufeff<p>Tides\r\n',
      /\r\n<!-- ISCC:(CC\w+-CT\w+) \(embedded\) -->\r\n$/,
    ],
    ['post.md', 'UTF-8', '---\ntitle: Tides\n---\nTwice.[^1]\n\n[^1]: A day.', COMMENT],
    [
      'old.html',
      'Latin-1',
      '<meta charset=latin1><title>Marée</title><p>Deux fois, à peu près.',
      COMMENT,
    ],
    ['page.xhtml', 'UTF-8', '<?xml version="1.0"?><html><body><p>Tides</p></body></html>', COMMENT],
    ['fence.md', 'UTF-8', '```\nNever closed', /\n<!-- ISCC:(CC\w+) \(embedded\) -->\n$/],
  ])(
    '%s still gives what is embedded, and strips to its bytes',
    async (name, encoding, text, mark) => {
      const original = ENCODERS[encoding](text);
      const { run, read } = folderWith({ [name]: original });
      expect((await run('embed', name, '-o', name)).status).toBe(0);
      const embedded = mark
        .exec(read(name).toString(encoding === 'UTF-16LE' ? 'utf16le' : 'latin1'))[1]
        .split('-');
      const { units } = (await run('--edition', 'v1', '--json', name)).records()[0];
      expect(units.slice(0, 3)).toEqual(expect.arrayContaining(embedded));
      await run('embed', '--strip', name, '-o', 'back');
      expect(read('back')).toEqual(original);
    },
  );

  test('UTF-16 without a byte order mark or any ASCII needs its encoding named', async () => {
    const text = '船は港で夕方の満ち潮を待っています。明日の朝には出発します。'.repeat(4);
    const { run, read } = folderWith({ 'a.txt': ENCODERS['UTF-16LE'](text) });
    const refused = await run('embed', 'a.txt', '-o', 'a.txt');
    expect(refused).toMatchObject({ status: 1, stderr: expect.stringContaining('--encoding') });
    await run('embed', 'a.txt', '-o', 'a.txt', '--encoding', 'utf-16le');
    expect(read('a.txt').toString('utf16le')).toMatch(/。\nISCC:CC\S+ \(embedded\)\n$/);
  });

  test('a short text gets the Meta-Code alone, and embedding again replaces it', async () => {
    const input = `Short.\n\n${CODE} (embedded)\n`;
    const { stdout, stderr } = await iscc(['embed', '-', '--title', 'Die Unendliche Geschichte'], {
      input,
    });
    expect(stdout).toBe('Short.\n\nISCC:CCAKevDpE1eEL (embedded)\n');
    expect(stderr).toMatch(/would change the Content-Code and the Data-Code/);
  });

  test('warns of a title that a new file name loses, and of a mark that is not last', async () => {
    const { run } = folderWith({ 'a.txt': `One\n${CODE} (embedded)\nTwo\n` });
    const { stderr } = await run('embed', 'a.txt', '-o', 'other.txt');
    expect(stderr).toMatch(/not on the last line/);
    expect(stderr).toMatch(/other.txt: .*give --title "a"/);
  });

  test('replaces a file behind its link, and keeps its mode', async () => {
    const { cwd, run, read } = folderWith({ 'a.txt': 'Text' });
    const path = join(cwd, 'a.txt');
    fs.chmodSync(path, 0o640);
    fs.symlinkSync('a.txt', join(cwd, 'link.txt'));
    const before = fs.statSync(path);
    await run('embed', 'link.txt', '-o', 'link.txt');
    expect(read('a.txt').toString()).toMatch(/^Text\nISCC:CC/);
    expect(fs.statSync(path).mode).toBe(before.mode);
    expect(fs.statSync(path).ino).not.toBe(before.ino);
    expect(fs.readdirSync(cwd).sort()).toEqual(['a.txt', 'link.txt']);
  });

  test.each([
    [['a.pdf', '-o', 'a.pdf'], 1, /a.pdf: A code can be embedded in .* is application\/pdf/],
    [['gone.txt'], 1, /gone.txt: There is no such file/],
    [['a.txt', '-o', 'no/a.txt'], 1, /no\/a.txt: It can't be written/],
    [['a.txt', '--strip', '--title', 'x'], 2, /cannot be used with/],
  ])('refuses %j', async (args, status, message) => {
    const { run, read } = folderWith({ 'a.pdf': '%PDF-1.4\n', 'a.txt': 'Text' });
    const stderr = expect.stringMatching(message);
    expect(await run('embed', ...args)).toMatchObject({ status, stdout: '', stderr });
    expect(read('a.pdf').toString()).toBe('%PDF-1.4\n');
  });
});
