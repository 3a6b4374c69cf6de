import { readFileSync, statSync, truncateSync, utimesSync, writeFileSync } from 'node:fs';
import { sharedPool as pool } from '@iscc-kit/testing/pool';
import { DatabaseSync } from '@photostructure/sqlite';
import { collection, CRLF, EDITED, outline, TEXT } from './collection.js';

/** A pool that fails if it is asked for anything. */
const idle = {
  ...pool,
  runAll: undefined,
  identifyAllInside: async function* (inputs) {
    yield* inputs.map(() => JSON.parse(''));
  },
};

function run(file, sql) {
  const database = new DatabaseSync(file);
  database.exec(sql);
  database.close();
}

test("it doesn't answer for another profile", async () => {
  const { at, shown } = collection({ a: TEXT, b: CRLF });
  const cache = at('cache/dupes.sqlite');
  const first = await shown({ cache, profile: 'sdk' });
  expect(await shown({ cache, profile: 'sdk', pool: idle })).toEqual(first);
  await expect(shown({ cache, pool: idle })).rejects.toThrow(/JSON/);
});

test('it answers for unchanged files, warnings too, and notices a change that keeps size and time', async () => {
  const { at, shown } = collection({ a: TEXT, b: CRLF, 'cut.pdf': '%PDF-1.4' });
  const cache = at('cache/dupes.sqlite');
  const first = await shown({ cache });
  const notices = [];
  expect(
    await shown({ cache, pool: idle, onNotice: ({ error }) => notices.push(error?.code) }),
  ).toEqual(first);
  expect([outline(first), notices]).toEqual([[['same content', 'a', 'b']], ['FILE_DAMAGED']]);

  const { mtime } = statSync(at('b'));
  writeFileSync(at('b'), EDITED.replaceAll('\n', '\r\n'));
  utimesSync(at('b'), mtime, mtime);
  expect(outline(await shown({ cache }))).toEqual([['similar', 'a', 'b']]);
});

test("one that is another file, or can't be written, is left alone", async () => {
  const notes = 'My notes. '.repeat(50);
  const { at, shown } = collection({ a: TEXT, b: TEXT, notes });
  run(at('own.sqlite'), "CREATE TABLE results (name); INSERT INTO results VALUES ('mine')");
  const own = readFileSync(at('own.sqlite'));
  for (const cache of [at('notes'), at('notes/below'), at('own.sqlite')])
    expect((await shown({ cache })).groups).toHaveLength(1);
  expect([readFileSync(at('notes'), 'utf8'), readFileSync(at('own.sqlite'))]).toEqual([notes, own]);
});

const overwrite = (start) => (file) => writeFileSync(file, readFileSync(file).fill(0xa5, start));

test.each([
  ['is overwritten', 'iscc-kit/dupes.sqlite', overwrite(0)],
  ['is overwritten behind its header', 'c', overwrite(100)],
  ['has a broken page', 'c', overwrite(4096)],
  ['is cut off', 'c', (file) => truncateSync(file, 5000)],
  ['lacks its table', 'c', (file) => run(file, 'DROP TABLE results')],
  [
    'has a changed verdict',
    'c',
    (file) => run(file, `UPDATE results SET json = replace(json, 'false', 'true')`),
  ],
  [
    'is from a release with other rules',
    'c',
    (file) => run(file, 'ALTER TABLE results DROP sum; PRAGMA user_version = 0'),
  ],
])('one that %s is rebuilt', async (_, name, spoil) => {
  const { at, shown } = collection({ 'in/a': TEXT, 'in/b': EDITED });
  const options = { paths: ['in'], cache: at(name) };
  const first = await shown(options);
  spoil(at(name));
  expect(await shown(options)).toEqual(first);
  expect(await shown({ ...options, pool: idle })).toEqual(first);
});
