import { linkSync, symlinkSync } from 'node:fs';
import { FileStatus } from '../dist/dupes/status.js';
import { collection, CRLF, TEXT } from './collection.js';

const copiesAt = (names) => Object.fromEntries(names.map((name) => [name, TEXT]));
const reasonsIn = ({ groups }) =>
  groups.flatMap(({ files }) =>
    files.map(({ path, keepReason, keptFor }) => [path, keepReason, keptFor].join(' ').trim()),
  );

describe.each([false, true])('with identical: %s', (identical) => {
  test("a program's folders are skipped and named, unless they are asked for", async () => {
    const managed = {
      '.git': 'version control',
      'a/.svn': 'version control',
      bare: 'version control',
      $Recycle$Bin: undefined,
      '$Recycle.Bin': 'recycle bin',
      '.Trash-1000': 'recycle bin',
      '#recycle': 'recycle bin',
      node_modules: 'packages',
      'Photos Library.photoslibrary': 'bundle',
      'Mail.app': 'bundle',
      app: undefined,
    };
    const { shown, going } = collection({
      ...copiesAt(['old', 'module/.git', ...Object.keys(managed).map((name) => `${name}/x/copy`)]),
      'bare/HEAD': 'main',
      'bare/objects/1': '1',
      'bare/refs/2': '2',
    });
    const { skipped } = await shown({ identical });
    expect(Object.fromEntries(skipped.map(({ path, kind }) => [path, kind]))).toEqual(managed);
    expect(await going({ identical })).toEqual(['$Recycle$Bin/x/copy', 'app/x/copy']);

    const paths = ['.', 'node_modules'];
    expect(await going({ identical, paths })).toContain('node_modules/x/copy');
    expect((await shown({ identical, paths })).skipped).toHaveLength(skipped.length - 1);
  });

  test('a file in a bin never counts as the one that stays', async () => {
    const { going } = collection({
      ...copiesAt(['.Trash/in/old', '.Trash/twin', 'live/.trashed-17-a', 'live/new']),
      '.Trash/alone': 'Only here',
      '.Trash/alone too': 'Only here',
    });
    const all = ['.Trash/in/old', '.Trash/twin', 'live/.trashed-17-a'];
    expect(await going({ identical, paths: ['.Trash', 'live'] })).toEqual(all);
    expect(await going({ identical, paths: ['live'], keep: ['.Trash/in'] })).toEqual([all[2]]);
  });

  test("a link's target stays, and is the one to keep", async () => {
    const { at, shown, going } = collection(copiesAt(['old', 'file', 'v2/below/in', 'named', 'z']));
    symlinkSync('file', at('link'));
    symlinkSync('link', at('link to link'));
    symlinkSync('v2', at('current'));
    symlinkSync('..', at('v2/up'));
    expect(reasonsIn(await shown({ identical, exclude: ['link*'] })).slice(0, 3)).toEqual([
      'file link target link',
      'v2/below/in link target current',
      'old',
    ]);
    symlinkSync('../named', at('v2/shortcut'));
    expect(await going({ identical, paths: ['old', 'named', 'v2/shortcut'] })).toEqual(['old']);
  });

  test.each([['in', 'out'], ['out', 'in'], ['in', 'kept/deep/link', 'out'], ['.']])(
    'what a folder to keep reaches through links stays, with %s first',
    async (...paths) => {
      const { at, going } = collection({
        ...copiesAt(['in/old', 'out/folder/a', 'out/further/b', 'out/file', 'out/free']),
        'kept/deep/.isccignore': '*',
      });
      symlinkSync(at('out/folder'), at('kept/deep/link'));
      symlinkSync(at('out/further'), at('out/folder/on'));
      symlinkSync(at('out/file'), at('kept/file'));
      symlinkSync(at('kept'), at('out/further/back'));
      expect(await going({ identical, paths, keep: ['kept'] })).toEqual(['in/old', 'out/free']);
    },
  );

  test('a file with a companion stays, and so does the companion', async () => {
    const { shown, going } = collection({
      ...copiesAt(['old/one.jpe', 'a/IMG_1.jpe', 'b/IMG_2.jpe', 'c/Film.en.srt', 'd/IMG_4.jpe']),
      ...copiesAt(['e/IMG_5.jpe', 'f/twin.txt', 'f/twin.txt.bak', 'g/day.1.log', 'h/own.txt']),
      'a/img_1.MOV': 'A film',
      'b/IMG_2.jpe.xmp': 'Ratings',
      'c/Film.mkv.part': '',
      'c/Film.vob': 'A film with subtitles',
      'd/IMG_4.raw': 'Left out by a pattern',
      'e/IMG_50.mov': 'Another stem',
      'g/day.2.log': 'Another day',
      'h/own.txt.iscc.json': '{}',
    });
    const options = { identical, exclude: ['*.raw'] };
    expect(reasonsIn(await shown(options)).slice(0, 4)).toEqual([
      'a/IMG_1.jpe companion a/img_1.MOV',
      'b/IMG_2.jpe companion b/IMG_2.jpe.xmp',
      'c/Film.en.srt companion c/Film.vob',
      'd/IMG_4.jpe companion d/IMG_4.raw',
    ]);
    expect(await going(options)).toEqual([
      'e/IMG_5.jpe',
      'f/twin.txt',
      'f/twin.txt.bak',
      'g/day.1.log',
      'h/own.txt',
      'old/one.jpe',
    ]);
  });
});

test('a copy of a file in a bin stays, and its copy in the bin may go', async () => {
  const { find, redundant } = collection({ 'Trash/a': TEXT, 'Trash/b': TEXT, 'live/c': CRLF });
  const { groups } = await find({ paths: ['Trash', 'live'] });
  expect(await redundant(groups, 'same')).toEqual(['Trash/a', 'Trash/b']);
  expect(await redundant(groups, 'identical')).toEqual([]);
});

test.each([
  ['a.html', '<img src="img/x.bin">', 'img/x.bin'],
  ['a.html', '<IMG SRC=./IMG/X.BIN?v=2>', 'img/x.bin'],
  ['a.html', '<img srcset="small.bin 1x,img/x.bin 2x">', 'img/x.bin'],
  ['a.html', '<img src="img\\x.bin">', 'img/x.bin'],
  ['a.html', '<script src="a_files/saved_resource(1)"></script>', 'a_files/saved_resource(1)'],
  ['a.html', '<a href="Tom &amp; Jos&eacute;\'s (1).bin">', "Tom & José's (1).bin"],
  ['a.html', '<a href="B%C3%BCro%20neu/x%231.bin">', 'Bu\u0308ro neu/x#1.bin'],
  ['a.html', Buffer.from('<a href="Büro.bin">', 'latin1'), 'Büro.bin'],
  ['a.html', Buffer.from('<meta charset=koi8-r><a href="\xc4\xcf\xcd.bin">', 'latin1'), 'дом.bin'],
  ['a.html', Buffer.from('\ufeff<img src="写真.bin">', 'utf16le'), '写真.bin'],
  ['deep/a.html', '<img src="../img/x.bin">', 'img/x.bin'],
  ['deep/a.html', '<img src="/img/x.bin">', 'img/x.bin'],
  ['deep/a.html', '<img src="https://example.org/img/x.bin">', 'img/x.bin'],
  ['css/a.css', 'p { background: url(../x.bin) }', 'x.bin'],
  ['a.md', 'See ![a chart](<my charts/x 1.bin>).', 'my charts/x 1.bin'],
  ['a.md', '[chart]: x\\_1.bin "Chart"', 'x_1.bin'],
  ['notes/a.md', '![[Pasted 1.bin|300]]', 'assets/Pasted 1.bin'],
])('%s with %s keeps its file', async (page, text, used) => {
  const { shown } = collection({ 'old.bin': TEXT, [`site/${used}`]: TEXT, [`site/${page}`]: text });
  const found = await shown({ identical: true, minSize: 200, exclude: ['*.md'] });
  expect(reasonsIn(found)).toEqual([`site/${used} used by a page site/${page}`, 'old.bin']);
});

test('a page keeps no other file of that name', async () => {
  const { going } = collection({
    ...copiesAt(['site/img/x.bin', 'site/x.bin', 'site/img/ax.bin', 'backup/img/x.bin']),
    'site/a.html': '<img src="img/x.bin">',
  });
  expect(await going()).toEqual(['backup/img/x.bin', 'site/img/ax.bin', 'site/x.bin']);
});

test('of two equal pages, the one that has its pictures stays', async () => {
  const page = '<img src="img/x.bin">';
  const { going } = collection({ 'old/a.html': page, 'site/a.html': page, 'site/img/x.bin': 'x' });
  expect(await going({ identical: true })).toEqual(['old/a.html']);
});

describe('two names of one file', () => {
  const SECOND = 10n ** 9n;
  const times = { mtimeNs: 5n * SECOND + 7000n, ctimeNs: 9n * SECOND + 3000n, birthtimeNs: 0n };
  const statusOn = (system, more) =>
    new FileStatus({ size: 1n, nlink: 1n, dev: 1n, ino: 1n, ...times, ...more }, () => system);
  const [EXT4, FUSE, OVERLAY] = [0xef53, 0x65735546, 0x794c7630];
  const elsewhere = { dev: 2n, ino: 2n };

  test.each([
    ['another spelling on FUSE', FUSE, FUSE, { ino: 2n }, true],
    ['a view through an overlay', EXT4, OVERLAY, elsewhere, true],
    [
      'a share that has only whole seconds, and one time',
      EXT4,
      FUSE,
      { ...elsewhere, mtimeNs: 5n * SECOND, ctimeNs: 5n * SECOND },
      true,
    ],
    ['a copy that was made in the same instant', EXT4, EXT4, { ino: 2n }, false],
    ['a copy on FUSE that kept its time', FUSE, FUSE, { ino: 2n, ctimeNs: 20n * SECOND }, false],
    ['a backup that kept its time', EXT4, EXT4, { ...elsewhere, ctimeNs: 20n * SECOND }, false],
    ['a later copy on a share', EXT4, FUSE, { ...elsewhere, mtimeNs: 20n * SECOND }, false],
  ])('%s', (_, own, other, more, mayBe) => {
    const [a, b] = [statusOn(own), statusOn(other, more)];
    expect([a.mayBeSameFile(b), b.mayBeSameFile(a)]).toEqual([mayBe, mayBe]);
  });

  test('a hard link of a file that stays is not listed, also where its copies are', async () => {
    const { at, find, redundant } = collection({ a: TEXT, b: CRLF });
    linkSync(at('b'), at('c'));
    const { groups } = await find();
    expect(await redundant(groups, 'identical')).toEqual([]);
    expect(await redundant(groups, 'same')).toEqual(['b', 'c']);
  });
});
