import {
  linkSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join, relative } from 'node:path';
import { sharedPool as pool } from '@iscc-kit/testing/pool';
import {
  findDuplicateFiles,
  matchingOptions,
  openCatalog,
  redundantFiles,
} from '@iscc-kit/catalog';
import {
  describeWith,
  isccError,
  repositoryRoot,
  seededBytes,
  sharedPath,
  temporaryFolder,
} from '@iscc-kit/testing';
import sharp from 'sharp';
import { betterFirst, reasonToKeep } from '../dist/dupes/rank.js';
import { starsOf } from '../dist/dupes/stars.js';

const sample = (name) => readFileSync(join(repositoryRoot, 'samples', name));
const TEXT = sample('lighthouse.txt').toString();
const WRAPPED = TEXT.replaceAll(' ', '\n');
const EDITED = TEXT.replace('ten seconds', 'two seconds');

/** Each file is a day younger than the one before it. */
function collection(files) {
  const folder = temporaryFolder(files);
  const at = (name) => join(folder, name);
  for (const [day, name] of Object.keys(files).entries())
    utimesSync(at(name), day * 86_400, day * 86_400);
  const shorten = (value) => JSON.parse(JSON.stringify(value).replaceAll(`${folder}/`, ''));
  const find = (options) => findDuplicateFiles([folder], { pool, ...options });
  async function redundant(groups, level) {
    const lines = [];
    for await (const { path, error } of redundantFiles(groups, { pool, level })) {
      lines.push(`${relative(folder, path)}${error ? ' stays' : ''}`);
    }
    return lines;
  }
  return { at, find, redundant, shown: async (options) => shorten(await find(options)) };
}

const outline = ({ groups }) =>
  groups.map(({ kind, files }) => [kind, ...files.map(({ path }) => path)]);

test('copies are confirmed within a group of look-alikes, and only they are redundant', async () => {
  const files = {
    a: TEXT,
    a2: TEXT,
    wrapped: WRAPPED,
    wrapped2: WRAPPED,
    edited: EDITED,
    edited2: `${EDITED}\n`,
    other: 'Else',
  };
  const { find, shown, redundant } = collection(files);
  const found = await shown();
  const [{ kind, files: rows }] = found.groups;
  expect([found.groups.length, found.files, kind]).toEqual([1, 7, 'similar']);
  expect(
    rows.map(({ path, keepReason, sameAs, identicalTo }) => [
      path,
      keepReason,
      sameAs,
      identicalTo,
    ]),
  ).toEqual([
    ['a', 'oldest', undefined, undefined],
    ['a2', undefined, undefined, 'a'],
    ['wrapped', undefined, 'a', undefined],
    ['wrapped2', undefined, 'a', 'wrapped'],
    ['edited', 'oldest', undefined, undefined],
    ['edited2', undefined, 'edited', undefined],
  ]);
  expect(rows[4]).toMatchObject({ keep: true, differences: [{ a: 'ten', b: 'two' }] });
  expect(found.gain).toBe(3 * TEXT.length + EDITED.length + 1);

  const { groups } = await find();
  expect(await redundant(groups, 'identical')).toEqual(['a2', 'wrapped2']);
  expect(await redundant(groups, 'same')).toEqual(['a2', 'wrapped', 'wrapped2', 'edited2']);
});

test('a pair is read again before it is given as redundant', async () => {
  const { at, find, redundant } = collection({
    a: TEXT,
    twin: TEXT,
    wrapped: WRAPPED,
    linked: TEXT,
    b: 'Else',
    b2: 'Else',
  });
  const { groups } = await find();
  writeFileSync(at('twin'), EDITED);
  writeFileSync(at('wrapped'), EDITED);
  rmSync(at('linked'));
  symlinkSync('a', at('linked'));
  rmSync(at('b'));
  expect(await redundant(groups, 'same')).toEqual([
    'twin stays',
    'linked stays',
    'wrapped stays',
    'b2 stays',
  ]);
});

test('a folder to keep is searched, preferred and never redundant', async () => {
  const { at, redundant } = collection({
    'in/a': TEXT,
    'kept/b': TEXT,
    'kept/c': TEXT,
    'kept-not/d': TEXT,
  });
  const { groups, gain } = await findDuplicateFiles([at('in'), at('kept-not')], {
    pool,
    keep: [at('kept')],
  });
  expect(groups[0].files[0]).toMatchObject({
    path: at('kept/b'),
    keep: true,
    keepReason: 'protected',
  });
  expect([await redundant(groups, 'same'), gain]).toEqual([
    ['in/a', 'kept-not/d'],
    2 * TEXT.length,
  ]);
  await expect(findDuplicateFiles([at('in')], { pool, keep: [at('misspelt')] })).rejects.toEqual(
    isccError('INVALID_ARGUMENT', /^keep/),
  );
});

test('what is named through a link in a folder to keep is protected', async () => {
  const { at, redundant } = collection({ 'in/a': TEXT, 'out/b': TEXT, 'kept/c': 'Other' });
  symlinkSync(at('out'), at('kept/link'));
  const paths = [at('in'), at('kept/link')];
  const { groups } = await findDuplicateFiles(paths, { pool, keep: [at('kept')] });
  expect(await redundant(groups, 'same')).toEqual(['in/a']);
});

test('hard links gain nothing unless all names of a copy can go', async () => {
  const { at, find, redundant } = collection({ a: TEXT, b: TEXT, c: TEXT });
  linkSync(at('a'), at('a-link'));
  linkSync(at('b'), at('b-link'));
  linkSync(at('c'), join(temporaryFolder(), 'elsewhere'));
  const { groups, gain } = await find();
  expect(groups[0].files[1]).toMatchObject({ path: at('a-link'), hardLinkOf: at('a') });
  expect([await redundant(groups, 'identical'), gain]).toEqual([['b', 'b-link', 'c'], TEXT.length]);
});

test('empty, small and excluded files are left out', async () => {
  const { shown } = collection({
    e: '',
    e2: '',
    s: 'ab',
    s2: 'ab',
    'a.txt': TEXT,
    'a.bak': TEXT,
    'old/a': TEXT,
    '.isccignore': '!*.bak',
  });
  expect(outline(await shown({ exclude: ['*.bak', 'old/'] }))).toEqual([['identical', 's', 's2']]);
  expect(outline(await shown({ minSize: 3, exclude: ['old'] }))).toEqual([
    ['identical', 'a.txt', 'a.bak'],
  ]);
  expect(outline(await shown({ minSize: 0 })).at(-1)).toEqual(['identical', 'e', 'e2']);
});

test('"identical" decodes nothing, and reads only files that share a size', async () => {
  const { shown } = collection({
    'a.pdf': '%PDF-1.4',
    'b.pdf': '%PDF-1.4',
    'c.pdf': '%PDF-1.5',
    lone: TEXT,
  });
  const [notices, totals] = [[], new Set()];
  const found = await shown({
    identical: true,
    onNotice: (one) => notices.push(one),
    onProgress: ({ total }) => totals.add(total),
  });
  expect([outline(found), found.files, notices, [...totals]]).toEqual([
    [['identical', 'a.pdf', 'b.pdf']],
    4,
    [],
    [3],
  ]);
});

test('nearly the same bytes are no copy unless their content is', async () => {
  const blob = Buffer.concat([Buffer.alloc(8), seededBytes('blob', 300_000)]);
  const long = seededBytes('long', 100_000).toString('hex');
  const { shown } = collection({
    blob,
    blob2: Buffer.concat([blob, Buffer.from('tail')]),
    long,
    long2: `${long}\n`,
  });
  expect(outline(await shown())).toEqual([
    ['similar', 'blob', 'blob2'],
    ['same data', 'long', 'long2'],
  ]);
});

describe('the cache', () => {
  const idle = {
    ...pool,
    runAll: undefined,
    identifyAll: async function* (inputs) {
      yield* inputs.map(() => JSON.parse(''));
    },
  };

  test("doesn't answer for another profile", async () => {
    const { at, shown } = collection({ a: TEXT, b: WRAPPED });
    const cache = at('cache/dupes.sqlite');
    const first = await shown({ cache, profile: 'sdk' });
    expect(await shown({ cache, profile: 'sdk', pool: idle })).toEqual(first);
    await expect(shown({ cache, pool: idle })).rejects.toThrow(/JSON/);
  });

  test('answers for unchanged files, warnings too, and notices a change that keeps size and time', async () => {
    const { at, shown } = collection({ a: TEXT, b: WRAPPED, 'cut.pdf': '%PDF-1.4' });
    const cache = at('cache/dupes.sqlite');
    const first = await shown({ cache });
    const notices = [];
    expect(
      await shown({ cache, pool: idle, onNotice: ({ error }) => notices.push(error?.code) }),
    ).toEqual(first);
    expect([outline(first), notices]).toEqual([[['same content', 'a', 'b']], ['FILE_DAMAGED']]);

    const { mtime } = statSync(at('b'));
    writeFileSync(at('b'), EDITED);
    utimesSync(at('b'), mtime, mtime);
    expect(outline(await shown({ cache }))).toEqual([['similar', 'a', 'b']]);
  });

  test("that is another file, or can't be written, is left alone", async () => {
    const { at, shown } = collection({ a: TEXT, b: TEXT, notes: 'My notes' });
    for (const cache of [at('notes'), at('notes/below')])
      expect((await shown({ cache })).groups).toHaveLength(1);
    expect(readFileSync(at('notes'), 'utf8')).toBe('My notes');
  });
});

describe('pictures', () => {
  const original = sample('harbour.png');
  const mirrored = sharp(original).flop().jpeg({ quality: 90 });

  test('the most pixels are kept, and a mirrored or cropped copy is similar', async () => {
    const { shown } = collection({
      'half.png': await sharp(original).resize(240).png({ compressionLevel: 0 }).toBuffer(),
      'mirrored.jpg': await mirrored.clone().toBuffer(),
      'cropped.png': await sharp(original)
        .extract({ left: 48, top: 32, width: 384, height: 256 })
        .toBuffer(),
      'original.png': original,
      'other.jpg': sample('balloons.jpg'),
    });
    const { groups } = await shown();
    const rows = groups[0].files.map(({ path, keepReason, sameAs, differences }) => [
      path,
      sameAs ?? differences?.[0].type ?? keepReason,
    ]);
    expect([groups.length, groups[0].kind, ...rows]).toEqual([
      1,
      'similar',
      ['original.png', 'most pixels'],
      ['half.png', 'original.png'],
      ['mirrored.jpg', 'mirrored'],
      ['cropped.png', 'cropped'],
    ]);
  });

  test("a catalog is searched by a query's variants", async () => {
    const catalog = await openCatalog(join(temporaryFolder(), 'c.sqlite'));
    await catalog.put([
      { path: 'original', ...(await pool.identify(original, matchingOptions())) },
    ]);
    const query = await pool.identify(await mirrored.clone().toBuffer(), {
      ...matchingOptions(),
      variants: true,
    });
    expect(await catalog.search({ ...query, variants: undefined })).toEqual([]);
    expect(await catalog.search(query)).toMatchObject([
      { kind: 'similar', entry: { path: 'original' } },
    ]);
    await catalog.close();
  });
});

describeWith('shared', 'files that only look alike', () => {
  test('are similar, and all are kept', async () => {
    const { groups, gain } = await findDuplicateFiles([sharedPath('vectors/alike')], { pool });
    expect(groups.map(({ kind }) => kind)).toEqual(Array(5).fill('similar'));
    expect([groups.flatMap(({ files }) => files).filter(({ keep }) => !keep), gain]).toEqual([
      [],
      0,
    ]);
  });
});

const ranked = (facts, more) => ({
  path: 'b',
  isProtected: false,
  facts,
  status: { modified: 5n },
  ...more,
});

test.each([
  [
    'protected',
    ranked({ width: 1, height: 1 }, { isProtected: true }),
    ranked({ width: 9, height: 9 }),
  ],
  [
    'most pixels',
    ranked({ width: 2, height: 2, mediatype: 'image/jpeg' }),
    ranked({ width: 1, height: 1, mediatype: 'image/png' }),
  ],
  [
    'best source',
    ranked({ mediatype: 'audio/flac' }),
    ranked({ mediatype: 'audio/mpeg' }, { status: { modified: 1n } }),
  ],
  [
    'best source',
    ranked({ mediatype: 'application/msword' }),
    ranked({ mediatype: 'application/pdf' }),
  ],
  ['oldest', ranked({}, { status: { modified: 1n } }), ranked({}, { path: 'a' })],
  ['first by name', ranked({}, { path: 'a' }), ranked({})],
])('a file is kept as the %s', (reason, better, worse) => {
  expect([[worse, better].sort(betterFirst)[0], reasonToKeep(better, worse)]).toEqual([
    better,
    reason,
  ]);
});

test("a series of small changes doesn't join its ends", () => {
  expect(starsOf([1, 2, 3, 4, 5, 6], (one) => [one - 1, one + 1])).toEqual([
    [2, 1, 3],
    [4, 5],
  ]);
});
