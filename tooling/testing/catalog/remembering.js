import { isccError } from '../errors.js';
import { all } from './archive.js';
import { bodyOf, entryOf, listOf, pathsIn, range } from './entries.js';

const versionOf = (path, seed) => ({ ...entryOf(`version ${seed}`), path });
const reasonsOf = ({ history }) => history.map(({ reason }) => reason);
const titled = (entry, name) => ({ ...entry, given: { name } });

export function describeRemembering(create) {
  describe('history', () => {
    test('a replaced entry stays, with the time and the reason, until it is removed', async () => {
      const [first, second] = [versionOf('a', 1), versionOf('a', 2)];
      const { catalog } = await create([first]);
      const before = new Date().toISOString();
      await catalog.put([second, second]);
      const [dossier] = await all(catalog.history({ path: 'a' }));
      expect(dossier).toEqual({
        path: 'a',
        edition: 'iso',
        current: second,
        history: [{ time: expect.any(String), reason: 'changed', entry: first }],
      });
      expect(dossier.history[0].time >= before).toBe(true);
      expect(await catalog.search(first)).toEqual([]);
      expect(await catalog.search(first, { history: true })).toMatchObject([
        { entry: first, ended: { reason: 'changed' } },
      ]);

      await catalog.remove('a');
      expect(await all(catalog.history())).toEqual([]);
      expect(await catalog.search(first, { history: true })).toEqual([]);
    });

    test('of writers that meet at one new path, none is forgotten', async () => {
      const { catalog, connect } = await create();
      const writers = [catalog, await connect(), await connect()];
      const versions = range(0, 12).map((seed) => versionOf('a', seed));
      await Promise.all(versions.map((entry, at) => writers[at % 3].put([entry])));
      const [{ current, history }] = await all(catalog.history());
      expect(new Set([current, ...history.map(({ entry }) => entry)])).toEqual(new Set(versions));
    });

    test('export and import carry it, and a second import adds nothing', async () => {
      const failure = {
        path: 'b',
        edition: 'iso',
        error: { code: 'FILE_DAMAGED', message: 'Cut' },
      };
      const { catalog } = await create([
        versionOf('a', 1),
        versionOf('a', 2),
        entryOf('b'),
        failure,
      ]);
      const lines = JSON.parse(JSON.stringify(await all(catalog.export())));
      const { catalog: copy } = await create();
      for (const _ of range(0, 2)) {
        expect(await copy.import(lines)).toBe(2);
        expect(await all(copy.history())).toEqual(await all(catalog.history()));
      }
      expect((await all(copy.history())).map(reasonsOf)).toEqual([['changed'], ['unreadable']]);
    });

    test("a failure's hash gives way to another only if the file's time has changed", async () => {
      const failure = {
        path: 'a',
        edition: 'iso',
        error: { code: 'FILE_ENCRYPTED', message: 'Locked' },
      };
      const hashOf = (seed, modified) => ({ units: entryOf(seed).units, filesize: 9, modified });
      const { catalog } = await create();
      const kept = [];
      for (const hash of [hashOf('good', '1'), hashOf('rotten', '1'), hashOf('edited', '2')]) {
        await catalog.import([{ ...failure, '@hash': hash }]);
        kept.push((await all(catalog.history()))[0].hash);
      }
      expect(kept).toEqual([hashOf('good', '1'), hashOf('good', '1'), hashOf('edited', '2')]);
    });

    test('an import with a bad history stores nothing', async () => {
      const { catalog } = await create();
      const past = { time: 'yesterday', reason: 'changed', entry: entryOf('b') };
      await expect(
        catalog.import([entryOf('a'), { ...entryOf('b'), '@history': [past] }]),
      ).rejects.toEqual(isccError('INVALID_ARGUMENT', /time/));
      await expect(catalog.import([{ '@dropped': true, ...entryOf('a') }])).rejects.toEqual(
        isccError('INVALID_ARGUMENT', /@history/),
      );
      expect(await listOf(catalog)).toEqual([]);
    });

    test('an import tells of each registered title that it meets, and takes none away', async () => {
      const [a, b] = [titled(entryOf('a'), 'Tides'), titled(entryOf('b'), 'Ebb')];
      const { catalog } = await create([a, b]);
      const notices = [];
      const lines = [entryOf('a'), titled(b, 'Flow')];
      expect(await catalog.import(lines, { onNotice: (one) => notices.push(one) })).toBe(1);
      expect(notices).toEqual([
        { path: 'a', isSkipped: true, message: expect.stringContaining('"Tides"') },
        { path: 'b', isSkipped: false, message: expect.stringContaining('"Ebb"') },
      ]);
      expect(await listOf(catalog)).toEqual([a, lines[1]]);
      expect((await all(catalog.history({ path: 'b' })))[0].history).toMatchObject([{ entry: b }]);
    });
  });

  describe('move', () => {
    test('it re-points a tree with its titles and histories, and nothing beside it', async () => {
      const book = titled(entryOf('/old/sub/book', { meta: bodyOf('Tides') }), 'Tides');
      const { catalog } = await create([
        versionOf('/old/a', 1),
        versionOf('/old/a', 2),
        book,
        entryOf('/older'),
      ]);
      expect(await catalog.move('/old', '/new/disk')).toBe(2);
      const dossiers = await all(catalog.history());
      expect(dossiers.map((one) => [one.path, reasonsOf(one)])).toEqual([
        ['/new/disk/a', ['changed', 'moved']],
        ['/new/disk/sub/book', ['moved']],
        ['/older', []],
      ]);
      expect((await catalog.search(book)).map(({ entry }) => entry)).toEqual([
        { ...book, path: '/new/disk/sub/book' },
      ]);
    });

    test('one tree may lie within the other, also over many pages', async () => {
      const names = range(1000, 2100).map(String);
      const { catalog } = await create(names.map((name) => entryOf(`/a/${name}`)));
      await catalog.move('/a', '/a/1000');
      expect(await pathsIn(catalog)).toEqual(names.map((name) => `/a/1000/${name}`));
    });

    test('an entry that is in the way goes into the history', async () => {
      const { catalog } = await create([entryOf('/old/a'), entryOf('/new/a')]);
      await catalog.move('/old', '/new');
      expect(await listOf(catalog)).toEqual([{ ...entryOf('/old/a'), path: '/new/a' }]);
      expect(await catalog.search(entryOf('/new/a'), { history: true })).toMatchObject([
        { ended: { reason: 'replaced' } },
      ]);
    });
  });
}
