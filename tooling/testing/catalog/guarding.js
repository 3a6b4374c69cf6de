import { readFileSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { readEntry } from '../../../packages/catalog/dist/index.js';
import { all, createArchive } from './archive.js';
import { pathsIn, proseOf } from './entries.js';

const TEXTS = { 'a.txt': proseOf('a', 600), 'sub/b.txt': proseOf('b', 600) };
const reasonsOf = ({ history }) => history.map(({ reason }) => reason);

/** What `syncFolders` and `verifyFiles` do when files rot, break, move and vanish. */
export function describeGuarding(create) {
  async function synced(files = TEXTS) {
    const { catalog } = await create();
    const archive = createArchive(catalog, files);
    await archive.sync();
    return { catalog, ...archive };
  }

  describe('a sync', () => {
    test('keeps the hash of a corrupt file, until it is told to accept the new one', async () => {
      const { catalog, sync, rot, at, dossier } = await synced();
      const good = await catalog.get(at('a.txt'));
      rot('a.txt');
      expect(await sync({ force: true })).toEqual(['corrupt a.txt', 'unchanged sub/b.txt']);
      const verified = { status: 'corrupt', time: expect.any(String) };
      expect(await catalog.get(at('a.txt'))).toEqual({ ...good, verified });
      expect(await sync({ acceptCorrupt: true })).toEqual(['changed a.txt', 'unchanged sub/b.txt']);
      expect((await dossier('a.txt')).history).toMatchObject([
        { entry: { datahash: good.datahash } },
      ]);
    });

    test('finds a file by its codes after it was verified', async () => {
      const { catalog, verify, at } = await synced();
      const { iscc } = await catalog.get(at('a.txt'));
      const found = async () => (await catalog.search(iscc)).map(({ entry }) => entry.path);
      expect(await found()).toEqual([at('a.txt')]);
      await verify();
      expect(await found()).toEqual([at('a.txt')]);
    });

    test('reports a file that was verified as corrupt, until it is restored', async () => {
      const { sync, verify, rot } = await synced({ a: 'Tides' });
      rot('a');
      await verify();
      for (const _ of [1, 2]) expect(await sync()).toEqual(['corrupt a']);
      rot('a');
      expect(await sync()).toEqual(['unchanged a']);
    });

    test('finds a file that was cut off by its last good codes', async () => {
      const whole = '{\\rtf1 The tide comes in twice a day.\\par And it goes out again.}';
      const { catalog, sync, write, at, verify } = await synced({ 'a.rtf': whole });
      const good = await catalog.get(at('a.rtf'));
      write('a.rtf', whole.slice(0, 30));
      for (const _ of [1, 2]) expect(await sync()).toEqual(['failed a.rtf']);
      expect(await catalog.search(good.iscc)).toMatchObject([
        { entry: good, ended: { reason: 'unreadable' } },
      ]);
      expect(await verify()).toEqual(['modified a.rtf']);
    });

    test("keeps a vanished file's entry as history, and a missing folder's as it is", async () => {
      const { catalog, sync, at, dossier, write } = await synced({ ...TEXTS, 'c.txt': 'c' });
      const good = await catalog.get(at('a.txt'));
      for (const name of ['a.txt', 'sub']) rmSync(at(name), { recursive: true });
      expect(await sync()).toEqual(['kept sub', 'unchanged c.txt', 'vanished a.txt']);
      expect(await pathsIn(catalog)).toEqual([at('c.txt'), at('sub/b.txt')]);
      expect(await dossier('a.txt')).toMatchObject({
        history: [{ reason: 'vanished', entry: good }],
      });
      const lost = await catalog.get(at('sub/b.txt'));
      expect(await catalog.search(lost, { checkFiles: true })).toMatchObject([{ isGone: true }]);

      write('back.txt', TEXTS['a.txt']);
      expect(await sync()).toContain('moved back.txt');
      expect(reasonsOf(await dossier('back.txt'))).toEqual(['vanished']);
    });

    test.each([
      ['another name', 'sub/b.txt', 'c.txt', 'c.txt'],
      ['another case', 'sub/b.txt', 'sub/B.TXT', 'sub/B.TXT'],
      ['another folder', 'sub', 'SUB/deep', 'SUB/deep/b.txt'],
    ])('follows a file to %s, with its title, and decodes nothing', async (_, from, to, now) => {
      const { catalog, pool, events, rename, at, dossier } = await synced();
      const book = await readEntry(pool, at('sub/b.txt'), { given: { name: 'Tides' } });
      // No reading would give this.
      await catalog.put([{ ...book, characters: 1 }]);
      rename(from, to);
      expect(await all(events())).toMatchObject([
        { status: 'unchanged' },
        { status: 'moved', path: at(now), from: at('sub/b.txt') },
      ]);
      expect(new Set(await pathsIn(catalog))).toEqual(new Set([at('a.txt'), at(now)]));
      const moved = await dossier(now);
      expect(moved.current).toMatchObject({ iscc: book.iscc, name: 'Tides', characters: 1 });
      expect(reasonsOf(moved).at(-1)).toBe('moved');
    });

    test('follows files from a disk that is gone, and takes a copy for a copy', async () => {
      const { catalog, sync, write, at } = await synced({ 'old/a.txt': 'a', 'old/b.txt': 'b' });
      rmSync(at('old/a.txt'));
      for (const name of ['a', 'b']) write(`new/${name}.txt`, name);
      expect(await sync({}, ['new'])).toEqual(['added new/b.txt', 'moved new/a.txt']);
      expect(await pathsIn(catalog)).toEqual(['new/a.txt', 'new/b.txt', 'old/b.txt'].map(at));
    });

    test.each([
      ['swap names', ['a', 'x', 'b', 'a', 'x', 'b'], ['moved a', 'moved b'], 'a'],
      ["take each other's names", ['b', 'c', 'a', 'b'], ['moved b', 'moved c'], 'c'],
    ])('follows files that %s', async (_, names, events, now) => {
      const { catalog, pool, sync, rename, at } = await synced({ a: 'Ebb', b: 'Sea' });
      const book = await readEntry(pool, at('b'), { given: { name: 'Tides' } });
      await catalog.put([book]);
      for (let next = 0; next < names.length; next += 2) rename(names[next], names[next + 1]);
      expect(await sync()).toEqual(events);
      expect((await all(catalog.list())).filter(({ given }) => given)).toMatchObject([
        { path: at(now), datahash: book.datahash, name: 'Tides' },
      ]);
    });

    test("leaves a title with an edited file, and not with the editor's backup", async () => {
      const { catalog, pool, sync, rename, write, at } = await synced({ a: 'Ebb' });
      await catalog.put([await readEntry(pool, at('a'), { given: { name: 'Tides' } })]);
      rename('a', 'a~');
      write('a', 'Sea');
      expect(await sync()).toEqual(['added a~', 'changed a']);
      expect((await catalog.get(at('a'))).name).toBe('Tides');
    });

    test.each([
      ['another name', 'old/a', 'old/z', 'old/z', 1_500_000_000.5],
      ['another folder', 'old', 'new', 'new/a', 1_500_000_000],
    ])('knows a file that rotted on its way to %s', async (_, from, to, now, time) => {
      const { sync, verify, write, rename, rot } = await synced({ 'old/b': 'Sea' });
      write('old/a', 'Ebb', time);
      await sync();
      rename(from, to);
      rot(now);
      expect(await sync({}, [now.slice(0, 3)])).toContain(`corrupt ${now}`);
      expect((await verify()).filter((line) => !line.startsWith('ok'))).toEqual([`corrupt ${now}`]);
    });

    test('knows a file that comes back rotten, and no other of its size and second', async () => {
      const { sync, write, at } = await synced({ c: 'c' });
      write('a', 'Ebb', 1000);
      await sync();
      rmSync(at('a'));
      write('b', 'Sea', 1000);
      expect(await sync()).toEqual(['added b', 'unchanged c', 'vanished a']);
      write('a', 'Ebc', 1000);
      expect(await sync()).toContain('corrupt a');
    });

    test('reads a file again whose extractor has a newer revision', async () => {
      const { catalog, sync, at } = await synced();
      const entry = await catalog.get(at('a.txt'));
      await catalog.put([
        { ...entry, characters: 1, extractor: { ...entry.extractor, revision: 0 } },
      ]);
      expect(await sync()).toEqual(['unchanged sub/b.txt', 'updated a.txt']);
      expect(await catalog.get(at('a.txt'))).toEqual(entry);
    });
  });

  describe('verifying', () => {
    test('tells each state, names intact copies, and changes no hash', async () => {
      const names = ['ok', 'touched', 'edited', 'rotten', 'lost', 'circle'];
      const { catalog, findings, write, rot, at } = await synced({
        ...Object.fromEntries(names.map((name) => [name, `The file "${name}"`])),
        'backup/rotten too': 'The file "rotten"',
        'backup/whole': 'The file "rotten"',
      });
      const hashes = async () => (await all(catalog.list())).map(({ datahash }) => datahash);
      const before = await hashes();
      write('touched', readFileSync(at('touched')));
      write('edited', 'The file "EDITED"');
      for (const name of ['rotten', 'backup/rotten too']) rot(name);
      for (const name of ['lost', 'circle']) rmSync(at(name));
      symlinkSync(at('circle'), at('circle'));
      write('fresh', 'Fresh');

      const found = await findings();
      expect(found.map(({ path, status, intactCopy }) => [path, status, intactCopy])).toEqual([
        [at('backup/rotten too'), 'corrupt', at('backup/whole')],
        [at('backup/whole'), 'ok', undefined],
        [at('circle'), 'unreadable', undefined],
        [at('edited'), 'modified', undefined],
        [at('lost'), 'missing', undefined],
        [at('ok'), 'ok', undefined],
        [at('rotten'), 'corrupt', at('backup/whole')],
        [at('touched'), 'ok', undefined],
        [at('fresh'), 'new', undefined],
      ]);
      expect(await findings({}, [])).toEqual(found);
      expect(await hashes()).toEqual(before);
      expect((await catalog.get(at('rotten'))).verified).toEqual({
        time: expect.any(String),
        status: 'corrupt',
      });
    });

    test('compares the whole hash', async () => {
      const { catalog, verify, at } = await synced({ a: 'a' });
      const entry = await catalog.get(at('a'));
      const last = entry.datahash.endsWith('0') ? '1' : '0';
      await catalog.put([{ ...entry, datahash: entry.datahash.slice(0, -1) + last }]);
      expect(await verify()).toEqual(['corrupt a']);
    });

    test('reads a moved tree anew, and tells later rot by the times that it has there', async () => {
      const { catalog, verify, write, rot, at } = await synced({ 'old/a': 'a' });
      await verify();
      write('new/a', 'a');
      await catalog.move(at('old'), at('new'));
      expect(await verify({ olderThan: 3600 }, ['new'])).toEqual(['ok new/a']);
      rot('new/a');
      expect(await verify({}, ['new'])).toEqual(['corrupt new/a']);
    });

    test('keeps a sync from accepting a file that it found cut off', async () => {
      const { sync, verify, write, at } = await synced({ a: 'The tide turns.' });
      write('a', 'The tide', statSync(at('a')).mtimeMs / 1000);
      for (const step of [verify, sync, verify]) expect(await step()).toEqual(['corrupt a']);
      expect(await sync({ acceptCorrupt: true })).toEqual(['changed a']);
    });

    test('guards a file that could never be decoded', async () => {
      const { catalog, sync, verify, rot, at } = await synced({
        'a.rtf': '{\\rtf1 The tide comes',
      });
      expect([await sync(), await verify()]).toEqual([['failed a.rtf'], ['ok a.rtf']]);
      const lines = await all(catalog.export());
      await catalog.remove(at('a.rtf'));
      await catalog.import(lines);
      rot('a.rtf', 12);
      for (const step of [sync, verify]) expect(await step()).toEqual(['corrupt a.rtf']);
      rmSync(at('a.rtf'));
      expect(await verify()).toEqual(['missing a.rtf']);
    });

    test('goes on where it stopped, and never skips a file that was not ok', async () => {
      const { verify, rot } = await synced({ ...TEXTS, 'sub/c.txt': 'c' });
      rot('sub/c.txt');
      expect(await verify({}, ['sub'])).toEqual(['corrupt sub/c.txt', 'ok sub/b.txt']);
      expect(await verify({ olderThan: 3600 })).toEqual(['corrupt sub/c.txt', 'ok a.txt']);
      expect(await verify({ olderThan: 0 })).toHaveLength(3);
    });
  });
}
