import { createJobReader } from '../../../packages/catalog/dist/index.js';
import { all, createArchive } from './archive.js';
import { bodyOf, entryOf, proseOf, range } from './entries.js';

export function describeProfiles(create) {
  describe('profiles', () => {
    async function underSdk() {
      const { catalog } = await create();
      const archive = createArchive(catalog, { 'a.txt': proseOf('a', 600) });
      await archive.sync({ profile: 'sdk' });
      const profileOf = async (name) => (await catalog.get(archive.at(name))).profile;
      return { catalog, archive, profileOf };
    }

    test("a file's profile holds until another is asked for", async () => {
      const { archive, profileOf } = await underSdk();
      expect(await archive.sync()).toEqual(['unchanged a.txt']);
      expect(await archive.sync({ force: true })).toEqual(['unchanged a.txt']);
      expect(await archive.verify()).toEqual(['ok a.txt']);
      archive.write('a.txt', proseOf('b', 700));
      expect(await archive.sync()).toEqual(['changed a.txt']);
      archive.rename('a.txt', 'b.md');
      await archive.sync();
      expect(await profileOf('b.md')).toBe('sdk');

      archive.write('b.md', proseOf('c', 800));
      expect(await archive.sync({ mediaType: 'application/pdf' })).toEqual(['failed b.md']);
      expect(await archive.sync()).toEqual(['added b.md']);
      expect(await profileOf('b.md')).toBe('sdk');

      expect(await archive.sync({ profile: 'default' })).toEqual(['changed b.md']);
      expect(await profileOf('b.md')).toBeUndefined();
      expect((await archive.dossier('b.md')).history.at(-1).entry.profile).toBe('sdk');
    });

    test("a job takes the profile that it is given, or else the entry's", async () => {
      const { catalog, archive } = await underSdk();
      const earlier = await catalog.get(archive.at('a.txt'));
      const read = createJobReader({ pool: archive.pool, roots: [archive.at('.')] });
      const jobs = [];
      const queue = { add: async (more) => void jobs.push(...more) };
      await archive.sync({ queue, force: true });
      await archive.sync({ queue, profile: 'default' });
      expect((await read(jobs[0], earlier)).item.profile).toBe('sdk');
      const { item } = await read(jobs[1], earlier);
      expect([item.units.length, item.profile]).toEqual([4, undefined]);
    });

    test('an export has the profile, and an import tells when it changes one', async () => {
      const entry = entryOf('a');
      const { catalog } = await create([{ ...entry, profile: 'sdk' }]);
      const notices = [];
      const onNotice = ({ message }) => notices.push(message);
      await catalog.import(await all(catalog.export()), { onNotice });
      await catalog.import([{ path: 'a', error: { code: 'X', message: '' } }], { onNotice });
      expect([(await catalog.get('a')).profile, notices]).toEqual(['sdk', []]);
      await catalog.import([entry], { onNotice });
      expect(notices).toEqual(['Its profile changes from sdk to default.']);
      await expect(catalog.import([{ ...entry, profile: 'x' }])).rejects.toThrow(/^profile must/);
    });

    test('several readings of a file find each entry once, by the nearest', async () => {
      const text = (path, ...args) => entryOf(path, { text: bodyOf(...args) });
      const { catalog } = await create([text('a', 'plain'), text('b', 'commented')]);
      const readings = [
        text('q', 'plain', range(100, 140)),
        text('q', 'commented'),
        text('q', 'plain', [99]),
      ];
      const matches = await catalog.search(readings);
      expect(
        matches.map(({ entry, distances }) => [entry.path, distances.content.distance]),
      ).toEqual([
        ['b', 0],
        ['a', 1],
      ]);
    });
  });
}
