import { linkSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sharedPool as pool } from '@iscc-kit/testing/pool';
import { findDuplicateFiles, matchingOptions, openCatalog } from '@iscc-kit/catalog';
import {
  describeWith,
  isccError,
  seededBytes,
  sharedPath,
  temporaryFolder,
} from '@iscc-kit/testing';
import sharp from 'sharp';
import { starsOf } from '../dist/match/groups/stars.js';
import { collection, CRLF, EDITED, outline, sample, TEXT } from './collection.js';

test('copies are confirmed within a group of look-alikes, and only they are redundant', async () => {
  const files = {
    a: TEXT,
    a2: TEXT,
    crlf: CRLF,
    crlf2: CRLF,
    edited: EDITED,
    edited2: `\ufeff${EDITED}`,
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
    ['crlf', undefined, 'a', undefined],
    ['crlf2', undefined, 'a', 'crlf'],
    ['edited', 'oldest', undefined, undefined],
    ['edited2', undefined, 'edited', undefined],
  ]);
  expect(rows[4]).toMatchObject({ keep: true, differences: [{ a: 'ten', b: 'two' }] });
  expect(found.gain).toBe(TEXT.length + 2 * CRLF.length + EDITED.length + 3);

  const { groups } = await find();
  expect(await redundant(groups, 'identical')).toEqual(['a2', 'crlf2']);
  expect(await redundant(groups, 'same')).toEqual(['a2', 'crlf', 'crlf2', 'edited2']);
});

test('a pair is read again before it is given as redundant', async () => {
  const { at, find, redundant } = collection({
    a: TEXT,
    twin: TEXT,
    crlf: CRLF,
    linked: TEXT,
    b: 'Else',
    b2: 'Else',
  });
  const { groups } = await find();
  writeFileSync(at('twin'), EDITED);
  writeFileSync(at('crlf'), EDITED);
  rmSync(at('linked'));
  symlinkSync('a', at('linked'));
  rmSync(at('b'));
  expect(await redundant(groups, 'same')).toEqual([
    'twin stays',
    'linked stays',
    'crlf stays',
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
    long2: `\ufeff${long}`,
  });
  expect(outline(await shown())).toEqual([
    ['similar', 'blob', 'blob2'],
    ['same data', 'long', 'long2'],
  ]);
});

test('equal words are only the same text, and both files stay', async () => {
  const { shown } = collection({
    'a.txt': TEXT,
    'b.txt': TEXT.replaceAll(' ', '\n'),
    'c.pdf': sample('lighthouse.pdf'),
  });
  const found = await shown();
  expect([outline(found), found.gain]).toEqual([[['same text', 'a.txt', 'b.txt', 'c.pdf']], 0]);
  expect(found.groups[0].files).toMatchObject([
    { keep: true },
    { keep: true, sameText: true },
    { keep: true, sameText: true },
  ]);
});

describe('pictures', () => {
  const original = sample('harbour.png');
  const mirrored = sharp(original).flop().jpeg({ quality: 90 });

  test('the most pixels are kept, and a mirrored or cropped copy is similar', async () => {
    const { shown } = collection({
      'original.png': original,
      'half.png': await sharp(original).resize(240).png({ compressionLevel: 0 }).toBuffer(),
      'mirrored.jpg': await mirrored.clone().toBuffer(),
      'cropped.png': await sharp(original)
        .extract({ left: 48, top: 32, width: 384, height: 256 })
        .toBuffer(),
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
  test('are no copies, and all are kept', async () => {
    const { groups, gain } = await findDuplicateFiles([sharedPath('vectors/alike')], { pool });
    expect(groups.map(({ kind }) => kind).sort()).toEqual([
      'same text',
      ...Array(4).fill('similar'),
    ]);
    expect([groups.flatMap(({ files }) => files).filter(({ keep }) => !keep), gain]).toEqual([
      [],
      0,
    ]);
  });
});

test("a series of small changes doesn't join its ends", () => {
  expect(starsOf([1, 2, 3, 4, 5, 6], (one) => [one - 1, one + 1])).toEqual([
    [2, 1, 3],
    [4, 5],
  ]);
});
