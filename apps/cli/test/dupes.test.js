import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describeWith, seededBytes, sharedPath, temporaryFolder } from '@iscc-kit/testing';
import sharp from 'sharp';
import { prose } from './catalog-commands.js';
import { iscc } from './run.js';

const groupsOf = (run) =>
  run.records().map(({ kind, files }) => [kind, ...files.map(({ path }) => path)]);
const blob = Buffer.concat([Buffer.alloc(8), seededBytes('blob', 300_000)]);
const HOSTILE = 'd/<img src=x onerror=alert(1)>.txt';

const cwd = temporaryFolder({
  'd/blob': blob,
  'd/blob longer': Buffer.concat([blob, Buffer.from('tail')]),
  'd/page.html': `<!doctype html><p>${prose('work').toUpperCase()}`,
  [HOSTILE]: `<b>${prose('work')}`,
  'd/one.txt': prose('twin', 3000),
  'd/two.txt': prose('twin', 3000),
  'd/unrelated.txt': prose('unrelated'),
  'broken/a.pdf': '%PDF-1.4',
  'broken/b.pdf': '%PDF-1.4',
});
symlinkSync('d', join(cwd, 'link'));

test('groups are labelled, the largest copy is first, and no file is its own duplicate', () => {
  const run = iscc(['dupes', '--json', 'd', 'link', './d/unrelated.txt'], { cwd });
  expect(run).toMatchObject({ status: 0, stderr: '' });
  expect(groupsOf(run)).toEqual([
    ['same data', 'd/blob longer', 'd/blob'],
    ['same content', 'd/page.html', HOSTILE],
    ['identical', 'd/one.txt', 'd/two.txt'],
  ]);
});

test('damaged files are errors, and can still be identical', () => {
  const run = iscc(['dupes', '--json', 'broken'], { cwd });
  expect([run.status, groupsOf(run)]).toEqual([1, [['identical', 'broken/a.pdf', 'broken/b.pdf']]]);
});

test('the report keeps names and texts as text, and replaces only an earlier report', () => {
  for (const _ of ['new', 'again'])
    expect(iscc(['dupes', 'd', '--html', 'r.html'], { cwd }).status).toBe(0);
  const report = readFileSync(join(cwd, 'r.html'), 'utf8');
  expect(report).toContain('&#60;img src=x onerror=alert(1)&#62;.txt');
  expect(report).toContain('"preview">&#60;b&#62;');
  expect(report).not.toContain('<img');

  expect(iscc(['dupes', 'd', '--html', 'd/one.txt'], { cwd }).status).toBe(2);
  expect(readFileSync(join(cwd, 'd/one.txt'), 'utf8')).toBe(prose('twin', 3000));
});

describeWith('shared', 'images', () => {
  const image = (name) => sharedPath('vectors/images', name);

  test('that are featureless match only by their bytes', () => {
    const names = ['uniform-white.png', 'uniform-colour.png', 'size-1x1.png'];
    expect(iscc(['dupes', '--json', ...names.map(image)])).toMatchObject({ status: 0, stdout: '' });
  });

  test('have upright thumbnails inside the report', async () => {
    const originals = [2, 3, 4, 5, 6, 7, 8].map((turn) =>
      readFileSync(image(`exif-orientation-${turn}.jpg`)),
    );
    const files = originals.flatMap((bytes, at) => [
      [`${at}a.jpg`, bytes],
      [`${at}b.jpg`, bytes],
    ]);
    const folder = temporaryFolder(Object.fromEntries(files));
    iscc(['dupes', '.', '--html', 'r.html'], { cwd: folder });
    const report = readFileSync(join(folder, 'r.html'), 'utf8');
    const cards = [...report.matchAll(/src="data:image\/jpeg;base64,([^"]+)"><b>\.\/(\d)a/g)];
    expect(cards).toHaveLength(7);
    // By way of PNG, since sharp shrinks a JPEG as it loads it, before it turns it.
    const coarse = async (bytes) =>
      sharp(await sharp(bytes, { autoOrient: true }).png().toBuffer())
        .resize(8, 8, { fit: 'fill' })
        .raw()
        .toBuffer();
    for (const [, base64, at] of cards) {
      const [ours, upright] = await Promise.all(
        [Buffer.from(base64, 'base64'), originals[at]].map(coarse),
      );
      expect(
        Math.max(...Array.from(ours, (value, index) => Math.abs(value - upright[index]))),
      ).toBeLessThan(12);
    }
  });
});
