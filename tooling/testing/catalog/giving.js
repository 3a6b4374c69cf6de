import { readFileSync, rmSync } from 'node:fs';
import { createJobReader, readEntry } from '../../../packages/catalog/dist/index.js';
import { toRow } from '../../../packages/catalog/dist/archive/rows.js';
import { isccError } from '../errors.js';
import { all, createArchive } from './archive.js';
import { listOf } from './entries.js';

const STORE = Symbol.for('iscc-kit.catalog.store');

const page = (title, author, text = 'The tide comes in.') =>
  `<title>${title}</title><meta name="author" content="${author}"><p>${text}`;

const TITLE = { name: 'Tides', description: 'Second edition' };
const PLAIN = { creator: 'Ann', license: 'https://example.org/cc0', keywords: ['sea', 'moon'] };
const OWN = { shelf: { row: 3, notes: [null] } };
const FIELDS = { ...TITLE, ...PLAIN, ...OWN };

/** `create` may give a `queue` too, and then its workers do the reading. */
function starter(create) {
  return async (
    files = { 'a.html': page('Own', 'Bob'), 'b.html': page('Other', 'Eve', 'Ebb') },
  ) => {
    const { catalog, queue } = await create();
    const archive = createArchive(catalog, files);
    const { pool, at } = archive;
    const get = (name, edition) => catalog.get(at(name), edition);
    return {
      ...archive,
      catalog,
      get,
      sync: async (options) => {
        const events = await archive.sync({ ...options, queue });
        const read = createJobReader({ pool, roots: [at('.')] });
        if (events.some((line) => line.startsWith('queued')))
          await queue.work(read, { untilEmpty: true });
        return events;
      },
      record: async (name, options) => ({
        path: at(name),
        ...(await pool.identify(at(name), options)),
      }),
      /** The entry has these fields, and the codes that its file gets under the title that it shows. */
      expectShown: async (file, fields, edition = 'iso') => {
        const entry = await get(file, edition);
        expect(entry).toMatchObject(fields);
        const { name, description, title, extra } = entry;
        const { iscc, units, metahash } = await pool.identify(
          at(file),
          edition === 'iso'
            ? { bits: 256, name, description }
            : { edition, name: title, description: extra },
        );
        expect([entry.iscc, entry.units, entry.metahash]).toEqual([iscc, units, metahash]);
      },
    };
  };
}

const WAYS = {
  'an import of a record': async ({ catalog, record }) =>
    catalog.import([{ ...(await record('a.html', TITLE)), ...PLAIN, ...OWN }]),
  'an import of a bare code': async ({ catalog, record }) => {
    const { path, iscc } = await record('a.html');
    await catalog.import([{ path, iscc, ...FIELDS }]);
  },
  'an import of only the fields': async ({ catalog, sync, at }) => {
    await sync();
    await catalog.import([{ path: at('a.html'), ...FIELDS }]);
  },
  'an edited export': async ({ catalog, pool, at }) =>
    catalog.import([{ ...(await readEntry(pool, at('a.html'))), ...FIELDS }]),
  put: async ({ catalog, record }) => catalog.put([{ ...(await record('a.html')), ...FIELDS }]),
  register: async ({ catalog, pool, at }) =>
    catalog.register({
      ...(await readEntry(pool, at('a.html'), { given: TITLE })),
      ...PLAIN,
      ...OWN,
    }),
};

const swap = ({ rename }, a, b) => {
  rename(a, 'x');
  rename(b, a);
  rename('x', b);
};

/** What a user gave stays through all that `add` does. */
export function describeKeeping(create) {
  const start = starter(create);

  describe('given fields stay', () => {
    test.each(Object.keys(WAYS))('from %s, when files swap and are edited', async (way) => {
      const archive = await start();
      const { sync, write, get, expectShown, catalog, pool, at } = archive;
      await catalog.put([await readEntry(pool, at('b.html'))]);
      await WAYS[way](archive);
      swap(archive, 'a.html', 'b.html');
      await sync();
      await expectShown('b.html', FIELDS);
      write('b.html', page('New', 'Joe'));
      await sync();
      await expectShown('b.html', FIELDS);
      await expectShown('a.html', { name: 'Other', creator: 'Eve' });
      expect((await get('a.html')).shelf).toBeUndefined();
    });

    test.each(['an import of a record', 'an import of a bare code', 'put'])(
      'from %s, when the file is edited before it was ever read',
      async (way) => {
        const archive = await start();
        await WAYS[way](archive);
        archive.write('a.html', page('New', 'Joe'));
        await archive.sync();
        await archive.expectShown('a.html', FIELDS);
      },
    );

    test('through a whole life', async () => {
      const archive = await start();
      const { catalog, sync, write, rename, rot, at, get, expectShown } = archive;
      await WAYS['an import of a record'](archive);
      const steps = [
        ['a.html', () => {}],
        ['a.html', () => write('a.html', readFileSync(at('a.html')))],
        ['a.html', () => {}, { profile: 'sdk' }],
        ['a.html', () => {}, { profile: 'default', force: true, encoding: 'latin1' }],
        [
          'a.html',
          async () => {
            const entry = await get('a.html');
            await catalog.put([{ ...entry, extractor: { ...entry.extractor, revision: 0 } }]);
          },
        ],
        ['a.html', () => rot('a.html', 60), { acceptCorrupt: true }],
        ['c.html', () => rename('a.html', 'c.html')],
        [
          'c.html',
          async () => {
            write('c.html', page('Failing', 'Joe'));
            await sync({ mediaType: 'application/pdf' });
            expect(await get('c.html')).toMatchObject(FIELDS);
          },
        ],
        [
          'c.html',
          async () => {
            await catalog.put([{ path: at('c.html'), error: { code: 'X', message: '' } }]);
          },
        ],
        [
          'c.html',
          async () => {
            rmSync(at('c.html'));
            expect(await sync()).toContain('kept c.html');
            write('c.html', page('Back', 'Joe'));
          },
        ],
        [
          'd.html',
          async () => {
            rmSync(at('c.html'));
            write('d.html', page('Renamed and edited', 'Joe'));
            expect(await sync()).toContain('kept c.html');
            await catalog.move(at('c.html'), at('d.html'));
          },
        ],
        [
          'd.html',
          async () => {
            const lines = JSON.parse(JSON.stringify(await all(catalog.export())));
            await catalog.remove(at('.'));
            await catalog.import(lines);
            write('d.html', page('Exported', 'Joe'));
          },
        ],
        [
          'd.html',
          async () => {
            write('saved', page('Saved through another name', 'Joe'));
            await sync();
            rename('saved', 'd.html');
          },
        ],
      ];
      for (const [name, step, options] of steps) {
        await step();
        await sync(options);
        await expectShown(name, FIELDS);
      }
      expect(await listOf(catalog)).toHaveLength(2);
    });

    test('in v1, under the names that it has for them', async () => {
      const { catalog, record, sync, write, expectShown } = await start({ a: 'Ebb' });
      const edition = 'v1';
      await catalog.import([{ ...(await record('a', { edition })), title: 'Tides', name: 'Mine' }]);
      await expectShown('a', { title: 'tides' }, edition);
      write('a', 'Flow');
      await sync({ edition });
      await expectShown('a', { title: 'tides', name: 'Mine' }, edition);
    });

    test('with a failure that never had an entry', async () => {
      const { catalog, sync, write, at, expectShown } = await start({ 'a.rtf': '{\\rtf1 Cut' });
      await catalog.import([{ path: at('a.rtf'), error: { code: 'X', message: '' }, ...FIELDS }]);
      await sync();
      write('a.rtf', '{\\rtf1 Whole}');
      await sync();
      await expectShown('a.rtf', FIELDS);
    });
  });
}

function describeChanging(create) {
  const start = starter(create);

  describe('given fields', () => {
    test('leave the others to follow the file, also those of an imported record', async () => {
      const { catalog, record, sync, write, expectShown } = await start();
      await catalog.import([{ ...(await record('a.html')), ...OWN }]);
      await sync();
      await catalog.import([{ ...(await record('b.html')), creator: 'Ann' }]);
      for (const name of ['a.html', 'b.html']) write(name, page(`New ${name}`, 'Joe'));
      await sync();
      await expectShown('a.html', { name: 'New a.html', creator: 'Joe', ...OWN });
      await expectShown('b.html', { name: 'New b.html', creator: 'Ann' });
    });

    test("don't include a title that is only the file's name", async () => {
      const { catalog, record, sync, write, rename, at, expectShown } = await start({
        'high_tide.html': '<p>Ebb',
      });
      await catalog.import([await record('high_tide.html')]);
      rename('high_tide.html', 'a.html');
      await catalog.move(at('high_tide.html'), at('a.html'));
      write('a.html', page('Own', 'Bob'));
      await sync();
      await expectShown('a.html', { name: 'Own' });
    });

    test('hold when the file comes to say the same, and then something else', async () => {
      const archive = await start();
      await WAYS.register(archive);
      for (const text of [page('Tides', 'Ann'), page('New', 'Joe')]) {
        archive.write('a.html', text);
        await archive.sync();
      }
      await archive.expectShown('a.html', FIELDS);
    });

    test('can be changed one by one, and taken back', async () => {
      const archive = await start();
      const { catalog, pool, record, sync, write, at, get, expectShown } = archive;
      const path = at('a.html');
      await WAYS['an import of a record'](archive);
      await sync();
      const ways = [
        [{ name: 'Flow' }, (name) => readEntry(pool, path, { given: name }), 'register'],
        [{ name: 'Neap' }, async (name) => [{ ...(await get('a.html')), ...name }], 'import'],
        [{ name: 'Spring' }, (name) => [{ path, ...name }], 'import'],
        [{ creator: 'Joe' }, async (more) => [{ ...(await record('a.html')), ...more }], 'import'],
        [{ rights: 'Mine' }, async (more) => [{ ...(await get('a.html')), ...more }], 'put'],
        [{ shelf: 4, credit: 'Me' }, (more) => [{ path, ...more }], 'import'],
      ];
      const fields = { ...FIELDS };
      for (const [change, make, method] of ways) {
        await catalog[method](await make(change));
        expect(await get('a.html')).toMatchObject(Object.assign(fields, change));
        await sync({ force: true });
        await expectShown('a.html', fields);
      }

      await catalog.import([{ path, name: null, description: null, creator: null, shelf: null }]);
      await expectShown('a.html', { name: 'Own', creator: 'Bob', license: PLAIN.license });
      write('a.html', page('New', 'Eve'));
      await sync();
      await expectShown('a.html', { name: 'New', creator: 'Eve', license: PLAIN.license });
      expect(Object.keys(await get('a.html'))).not.toContain('shelf');
    });

    test("aren't replaced by the title in a later record of the edited file", async () => {
      const archive = await start();
      const { catalog, record, write, get, at } = archive;
      await WAYS.register(archive);
      write('a.html', page('New', 'Bob'));
      const notices = [];
      const lines = [
        await record('a.html'),
        { path: at('a.html'), error: { code: 'X', message: '' } },
      ];
      expect(await catalog.import(lines, { onNotice: (one) => notices.push(one) })).toBe(1);
      expect(notices).toMatchObject([
        { isSkipped: false, message: expect.stringMatching(/"Tides" is kept.*"New"/) },
        { isSkipped: true },
      ]);
      const { iscc } = await record('a.html', TITLE);
      expect(await get('a.html')).toMatchObject({ ...FIELDS, iscc });
      expect(await catalog.search(iscc)).toHaveLength(1);
    });

    test('count for collisions, and are joined when a copy moves onto its like', async () => {
      const archive = await start({ 'a.html': page('Own', 'Bob'), 'b.html': page('Own', 'Bob') });
      const { catalog, pool, at, expectShown } = archive;
      await WAYS['an import of only the fields'](archive);
      const rival = await readEntry(pool, at('b.html'), { given: TITLE });
      expect((await catalog.register(rival)).registered).toBe(false);
      await catalog.import([{ path: at('b.html'), creator: 'Joe', box: 1 }]);
      await catalog.move(at('b.html'), at('a.html'));
      await expectShown('a.html', { ...FIELDS, creator: 'Joe', box: 1 });
    });

    test('need an entry, and the right types', async () => {
      const { catalog, sync, at, pool } = await start();
      await sync();
      const calls = [
        () => catalog.import([{ path: at('c.html'), creator: 'Ann' }]),
        () => catalog.import([{ path: at('a.html'), name: 7 }]),
        () => readEntry(pool, at('a.html'), { given: { name: ' ' } }),
      ];
      for (const call of calls) await expect(call()).rejects.toEqual(isccError('INVALID_ARGUMENT'));
    });
  });

  describe('an entry of an older release', () => {
    /** Writes the row itself, as those releases did: with no `fromFile`, and with the codes as they came. */
    async function startWith(dossierOf) {
      const archive = await start();
      const { fromFile: _, ...entry } = await readEntry(archive.pool, archive.at('a.html'));
      const { path, edition } = entry;
      const imported = await archive.record('a.html', TITLE);
      const dossier = { path, edition, history: [], ...dossierOf(entry, imported) };
      await archive.catalog[STORE].write([toRow(dossier)]);
      return archive;
    }
    const past = (reason, entry) => [{ time: '2026-01-01T00:00:00Z', reason, entry }];
    const FILE = { name: 'New', creator: 'Joe' };

    test.each([
      ['that was only read', (entry) => ({ current: entry }), FILE],
      [
        'with a licence',
        (entry) => ({ current: { ...entry, license: 'CC0' } }),
        { ...FILE, license: 'CC0' },
      ],
      [
        'with an edited title',
        (entry) => ({ current: { ...entry, name: 'Tides', creator: 'Ann' } }),
        { name: 'Tides', creator: 'Ann' },
      ],
      [
        'with an added description',
        (entry) => ({ current: { ...entry, description: 'Mine' } }),
        { name: 'New', description: 'Mine' },
      ],
      [
        'with own fields',
        (entry) => ({ current: { ...entry, ...PLAIN, ...OWN } }),
        { name: 'New', ...PLAIN, ...OWN },
      ],
      [
        'with a creator that its history shows to be edited',
        (entry) => ({ current: { ...entry, creator: 'Ann' }, history: past('read again', entry) }),
        { name: 'New', creator: 'Ann' },
      ],
      ['that was imported', (_, imported) => ({ current: imported }), TITLE],
      [
        'that was imported and then followed',
        ({ modified }, imported) => ({
          current: { ...imported, modified },
          history: past('moved', imported),
        }),
        TITLE,
      ],
      [
        'that was dropped',
        (_, imported) => ({ history: past('vanished', { ...imported, ...PLAIN, ...OWN }) }),
        FIELDS,
      ],
    ])('%s keeps what was given when its file is edited', async (_, dossierOf, fields) => {
      const { write, sync, expectShown } = await startWith(dossierOf);
      for (const text of ['Edited', 'Edited again']) {
        write('a.html', page('New', 'Joe', text));
        await sync();
        await expectShown('a.html', fields);
      }
    });

    test('is read again if its title has the codes of another', async () => {
      const { sync, expectShown } = await startWith((entry) => ({
        current: { ...entry, name: 'Tides' },
      }));
      expect(await sync()).toContain('updated a.html');
      await expectShown('a.html', { name: 'Tides' });
      expect(await sync()).toContain('unchanged a.html');
    });

    test('names the fields that it keeps in doubt', async () => {
      const { write, sync, get } = await startWith((_, imported) => ({ current: imported }));
      write('a.html', page('New', 'Bob'));
      await sync();
      expect((await get('a.html')).warnings).toMatchObject([
        { message: expect.stringContaining('kept: name, description.') },
      ]);
    });
  });
}

export function describeGiving(create) {
  describeKeeping(create);
  describeChanging(create);
}
