import { readFileSync, renameSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '@iscc-kit/testing';
import { collection } from './catalog-commands.js';

async function archive(files) {
  const location = join(temporaryFolder(), 'catalog');
  const found = collection(location, {});
  function write(name, content) {
    writeFileSync(join(found.cwd, name), content);
    utimesSync(join(found.cwd, name), 1e9, 1e9);
  }
  for (const [name, content] of Object.entries(files)) write(name, content);
  await found.run(['add', '.']);
  return { ...found, write, location };
}

test('a rotten byte fails verify and add --force, and stays in the history once it is accepted', async () => {
  const { cwd, run, rows, write } = await archive({ a: 'Tides', b: 'Tides' });
  write('new', 'New');
  expect((await run(['verify'])).status).toBe(0);
  write('a', 'Tidez');
  expect((await run(['verify', '--older-than', '1d'])).status).toBe(0);
  expect(await run(['verify', '.'])).toMatchObject({
    status: 1,
    lines: [`corrupt     ${cwd}/a  (an intact copy is ${cwd}/b)`, `new         ${cwd}/new`],
  });
  expect(await run(['add', '--force', 'a', 'b'])).toMatchObject({
    status: 1,
    lines: [`corrupt   ${cwd}/a`],
    stderr: expect.stringContaining('--accept-corrupt'),
  });
  expect((await run(['add', '--accept-corrupt', 'a'])).lines).toEqual([`changed   ${cwd}/a`]);
  const [a, b] = await rows('history', 'a', 'b');
  expect(a.history).toMatchObject([{ reason: 'changed', entry: { datahash: b.current.datahash } }]);
});

test('verify checks a read-only catalog as usual, and says that it recorded nothing', async () => {
  const { cwd, run, write, location } = await archive({ a: 'Tides' });
  expect((await run(['verify'])).errors).toEqual(['iscc: 1 ok']);
  // SQLite treats a file whose write version is unknown to it as read-only, even for root.
  writeFileSync(location, readFileSync(location).fill(3, 18, 19));
  const notice = 'iscc: The catalog is read-only, so nothing was recorded.';
  expect(await run(['verify'])).toMatchObject({ status: 0, errors: ['iscc: 1 ok', notice] });
  write('a', 'Tidez');
  expect(await run(['verify'])).toMatchObject({
    status: 1,
    lines: [`corrupt     ${cwd}/a`],
    errors: ['iscc: 1 corrupt', notice],
  });
});

test('moves are told, and a search marks what is gone', async () => {
  const { cwd, run } = await archive({ a: 'Hello World' });
  renameSync(join(cwd, 'a'), join(cwd, 'b'));
  expect((await run(['add', '.'])).lines).toEqual([`moved     ${cwd}/b  (from ${cwd}/a)`]);
  rmSync(join(cwd, 'b'));
  expect((await run(['move', '.', '/shelf'])).lines).toEqual(['Moved 1 item.']);
  expect((await run(['search', 'ISCC:EAASKDNZNYGUUF5A'])).stdout).toMatch(
    /shelf.b .*\[the file is gone\]/,
  );
  expect(await run(['move', '.', '/shelf'])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/no entry there/),
  });
});
