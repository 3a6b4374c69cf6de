import { readFileSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { identifyWithSidecars } from '@iscc-kit/batch';
import { temporaryFolder } from '@iscc-kit/testing';
import { createIscc, findPlugins } from 'iscc-kit';

const plugins = await findPlugins();
const usual = createIscc({ plugins });
const read = (path) => readFileSync(path, 'utf8');
const newFile = (name = 'a.txt') => join(temporaryFolder({ [name]: 'Hello World' }), name);

async function run(path, options, kit = usual) {
  const { value } = await identifyWithSidecars(kit, [path], options).next();
  if (value.error) throw value.error;
  return value.result;
}

function edit(path, fields) {
  const old = JSON.parse(read(`${path}.iscc.json`));
  writeFileSync(`${path}.iscc.json`, JSON.stringify({ ...old, ...fields }));
}

test.each(['iso', 'v1', 'draft'])(
  '%s: other bytes get another, and lose no hash',
  async (edition) => {
    const path = newFile();
    utimesSync(path, 1, 1);
    const { record } = await run(path, { edition });
    expect(JSON.parse(read(`${path}.iscc.json`))).toMatchObject(record);
    expect(await run(path, { edition })).toEqual({ record, sidecar: 'current' });
    writeFileSync(path, 'Hello Earth');
    utimesSync(path, 1, 1);
    const changed = await usual.identify(path, { edition });
    const old = read(`${path}.iscc.json`);
    const { backup, ...result } = await run(path, { edition });
    expect([result, read(backup)]).toEqual([{ record: changed, sidecar: 'written' }, old]);
  },
);

test('other options, another revision or a missing plugin make it stale', async () => {
  const path = newFile();
  const revised = plugins.map((one) => (one.kind === 'extractor' ? { ...one, revision: 99 } : one));
  const bare = createIscc({ plugins: plugins.filter(({ kind }) => kind !== 'extractor') });
  const runs = [
    [{}],
    [{ bits: 256 }],
    [{ name: 'x' }],
    [{}],
    [{}, createIscc({ plugins: revised })],
  ];
  for (const args of [...runs, [{}, bare], [{}, bare]])
    expect(await run(path, ...args)).toEqual({ record: expect.anything(), sidecar: 'written' });
});

test('added fields are carried over, and an edited one is kept in a backup', async () => {
  const path = newFile();
  const { record } = await run(path);
  edit(path, { shelf: 7 });
  expect(await run(path)).toEqual({ record, sidecar: 'current' });
  edit(path, { name: 'Mine' });
  const { backup } = await run(path);
  expect(JSON.parse(read(backup)).name).toBe('Mine');
  expect(JSON.parse(read(`${path}.iscc.json`))).toMatchObject({ ...record, shelf: 7 });
});

test.each(['{"name":"x","iscc":"ISCC:KUAIDB3ZZIEFLT66HBGC7UEMMJC3W"}', '{"iscc": "ISCC:KU'])(
  '%s is replaced and kept',
  async (old) => {
    const path = newFile();
    writeFileSync(`${path}.iscc.json`, old);
    const { sidecar, backup } = await run(path);
    expect([sidecar, read(backup)]).toEqual(['written', old]);
  },
);

test('what is no record, a link and too long a name give the record with an error', async () => {
  const [notes, linked] = [newFile(), newFile()];
  writeFileSync(`${notes}.iscc.json`, 'my notes');
  symlinkSync(`${notes}.iscc.json`, `${linked}.iscc.json`);
  for (const path of [notes, linked, newFile('n'.repeat(250))]) {
    const record = await usual.identify(path);
    expect(await run(path)).toMatchObject({ record, error: { code: 'FILE_UNWRITABLE' } });
  }
  expect(read(`${linked}.iscc.json`)).toBe('my notes');
  expect((await run(newFile('a.iscc.json'))).sidecar).toBe('none');
});
