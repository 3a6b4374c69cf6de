import { sep } from 'node:path';
import { isccError } from '../errors.js';
import { seededBytes } from '../properties.js';
import { bodyOf, entryOf, isoUnit, listOf, pathsIn, range, v1Unit } from './entries.js';

const ODD_NAMES = [
  "it's",
  'a "quote"',
  "'); DROP TABLE items; --",
  'nul\0inside',
  'nul',
  'two\nlines',
  'two\\nlines',
  'two',
  'two lines',
  '100%',
  '100_',
  '$1 ? :name',
  'back\\',
  'Case',
  'case',
  '\u00e9',
  'e\u0301',
  '😀',
  '\uffff',
  'lone \udc80',
  'lone \udc81',
  'lone \ufffd',
  seededBytes('long', 2000).toString('hex'),
];

const inFolders = (...paths) => paths.map((path) => path.replaceAll('/', sep));
const numbered = (count) => range(0, count).map((at) => entryOf(String(at).padStart(4, '0')));
const v1Entry = (path) => ({ path, edition: 'v1', units: [v1Unit('data', bodyOf(path))] });
const failureOf = (path) => ({
  path,
  edition: 'iso',
  error: { code: 'FILE_DAMAGED', message: 'It is cut short.' },
});

export function describeStoring(create) {
  test('another connection gets an entry back whole, with fields of its own', async () => {
    const entry = {
      ...entryOf('a'),
      name: "It's \0 \udc80",
      modified: '1700000000123456789',
      mine: { list: [1, null] },
    };
    const { catalog, connect } = await create();
    expect(await catalog.put([entry])).toBe(1);
    await catalog.close();
    const other = await connect();
    expect(await other.get('a')).toEqual(entry);
    expect(await other.get('a', 'v1')).toBeUndefined();
    expect(await other.get('b')).toBeUndefined();
  });

  test('a batch that is too large to wait in memory is stored whole', async () => {
    const entries = numbered(1600).map((entry) => ({ ...entry, note: entry.path.repeat(1600) }));
    const { catalog } = await create(entries);
    expect(await listOf(catalog)).toEqual(entries);
  });

  test('units are made canonical, or taken from the composite', async () => {
    const { units } = entryOf('a', {}, 64);
    const iscc = 'ISCC:KUAAAAAAAAAAAAAA7777777777776';
    const { catalog } = await create([
      { path: 'a', units: units.map((unit) => unit.slice(5).toLowerCase()) },
    ]);
    expect(await catalog.get('a')).toEqual({ path: 'a', edition: 'iso', units });
    await catalog.put([{ path: 'b', iscc }]);
    expect((await catalog.get('b')).units).toEqual([
      isoUnit('data', Buffer.alloc(8), 64),
      isoUnit('instance', Buffer.alloc(8, 255), 64),
    ]);
  });

  test('any name is only a name', async () => {
    const entries = ODD_NAMES.flatMap((name) => [entryOf(name), entryOf(`${name}${sep}in`)]);
    const { catalog } = await create(entries);
    expect(new Set(await pathsIn(catalog))).toEqual(new Set(entries.map(({ path }) => path)));
    for (const name of ODD_NAMES) {
      const paths = [name, `${name}${sep}in`];
      expect(await catalog.get(name)).toEqual(entryOf(name));
      expect(await catalog.search(entryOf(name))).toMatchObject([{ entry: { path: name } }]);
      expect(await pathsIn(catalog, { path: name })).toEqual(paths);
      expect(await catalog.remove(name)).toEqual(paths.map((path) => ({ path, edition: 'iso' })));
    }
    expect(await listOf(catalog)).toEqual([]);
  });

  test('a folder holds what is below it, and not names that start alike', async () => {
    const paths = inFolders('/a', '/a b', '/a.txt', '/a/b', '/a/c/d', '/a0', '/ab/c');
    const { catalog } = await create(paths.toReversed().map((path) => entryOf(path)));
    expect(await pathsIn(catalog, { path: sep })).toEqual(
      paths.toSorted((a, b) => (a < b ? -1 : 1)),
    );
    expect(await pathsIn(catalog, { path: `${sep}a` })).toEqual(inFolders('/a', '/a/b', '/a/c/d'));
    const removed = await catalog.remove(`${sep}a${sep}`);
    expect(removed.map(({ path }) => path)).toEqual(inFolders('/a/b', '/a/c/d'));
    expect(await catalog.remove(`${sep}none`)).toEqual([]);
    expect(await pathsIn(catalog)).toEqual(inFolders('/a', '/a b', '/a.txt', '/a0', '/ab/c'));
  });

  test('a long listing is whole, also where a page ends between the editions of a path', async () => {
    const [first, ...rest] = numbered(520);
    const items = [first, ...rest.flatMap((entry) => [entry, v1Entry(entry.path)])];
    const { catalog } = await create(items.toReversed());
    expect(await listOf(catalog)).toEqual(items);
    expect(await pathsIn(catalog, { edition: 'v1' })).toEqual(rest.map(({ path }) => path));
  });

  test('each edition of a path is an entry of its own', async () => {
    const { catalog } = await create([entryOf('a'), v1Entry('a')]);
    expect(await catalog.get('a', 'v1')).toEqual(v1Entry('a'));
    expect(await catalog.remove('a', 'v1')).toEqual([{ path: 'a', edition: 'v1' }]);
    expect(await listOf(catalog)).toEqual([entryOf('a')]);
  });

  test('the last put of a path holds, and what was replaced or removed is not found', async () => {
    const versions = ['x', 'y', 'z'].map((seed) => ({ ...entryOf(seed), path: 'a' }));
    const { catalog } = await create([versions[0]]);
    const counts = () =>
      Promise.all(versions.map(async (one) => (await catalog.search(one)).length));
    await catalog.put(versions.slice(1));
    expect(await counts()).toEqual([0, 0, 1]);
    await catalog.remove('a');
    await catalog.put([entryOf('b')]);
    expect(await counts()).toEqual([0, 0, 0]);
  });

  test('a failure takes the place of an entry, whose codes are still found, until the file is read', async () => {
    const { catalog } = await create([entryOf('a')]);
    await catalog.put([failureOf('a')]);
    expect(await listOf(catalog)).toEqual([failureOf('a')]);
    expect(await catalog.search(entryOf('a'))).toMatchObject([
      { entry: entryOf('a'), ended: { reason: 'unreadable' } },
    ]);
    await catalog.put([entryOf('a')]);
    expect(await listOf(catalog)).toEqual([entryOf('a')]);
  });

  test.each([2, 1100])('a put of %i items is all or none', async (count) => {
    const before = { ...entryOf('before'), path: '0000' };
    const { catalog } = await create([before]);
    const items = numbered(count);
    await expect(catalog.put([...items, { path: 'x', units: ['no code'] }])).rejects.toEqual(
      isccError('INVALID_CODE'),
    );
    async function* breakingOff() {
      yield* items;
      throw new Error('The source broke off.');
    }
    await expect(catalog.put(breakingOff())).rejects.toThrow('The source broke off.');
    expect(await listOf(catalog)).toEqual([before]);
  });

  test('the source of a put may read the catalog', async () => {
    const { catalog } = await create(numbered(510));
    async function* copies() {
      for await (const item of catalog.list()) yield { ...item, path: `copy of ${item.path}` };
    }
    expect(await catalog.put(copies())).toBe(510);
    expect(await listOf(catalog)).toHaveLength(1020);
  });

  test('two connections read and write at once', async () => {
    const { catalog, connect } = await create();
    const other = await connect();
    const entries = numbered(12);
    await Promise.all(
      entries.flatMap((entry, at) => {
        const [writer, reader] = at % 2 ? [catalog, other] : [other, catalog];
        return [writer.put([entry]), reader.search(entry), reader.get(entry.path)];
      }),
    );
    expect(await listOf(other)).toEqual(entries);
  });

  test.each([
    ['no object', null, /an entry/],
    ['no path', { ...entryOf('a'), path: '' }, /path/],
    ['no units', { path: 'a' }, /units/],
    ['a 32-bit unit', entryOf('a', {}, 32), /64 bits/],
    [
      'two editions',
      { path: 'a', units: [isoUnit('meta', bodyOf('a')), ...v1Entry('a').units] },
      /one edition/,
    ],
    ['the wrong edition', { ...entryOf('a'), edition: 'v1' }, /edition/],
    [
      'two Data-Codes',
      { path: 'a', units: [entryOf('a').units[0], entryOf('b').units[0]] },
      /MainTypes/,
    ],
    ['an error without a code', { path: 'a', error: 'broken' }, /error/],
    ['damaged features', { ...entryOf('a'), features: [{ simprints: ['x'] }] }, /features/],
    ['a value that JSON lacks', { ...entryOf('a'), mine: 1n }, /JSON/],
  ])('an item with %s is refused', async (_, item, message) => {
    const { catalog } = await create();
    await expect(catalog.put([item])).rejects.toEqual(isccError('INVALID_ARGUMENT', message));
  });

  test('wrong arguments and use after closing are refused', async () => {
    const { catalog } = await create([entryOf('a')]);
    const calls = [
      () => catalog.put(entryOf('a')),
      () => catalog.get('a', 'draft'),
      () => catalog.remove(''),
      () => catalog.remove(),
      () => listOf(catalog, { path: 7 }),
      () => catalog.search(7),
      () => catalog.search(entryOf('a'), { radius: 65 }),
      () => catalog.searchPassages(entryOf('a')),
    ];
    for (const call of calls) await expect(call()).rejects.toEqual(isccError('INVALID_ARGUMENT'));
    await catalog.close();
    await expect(catalog.get('a')).rejects.toEqual(isccError('INVALID_ARGUMENT', /closed/));
  });
}
