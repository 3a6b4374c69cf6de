import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { openCatalog } from '@iscc-kit/catalog';
import { temporaryFolder, testWith } from '@iscc-kit/testing';
import { entryOf, pathsIn } from '@iscc-kit/testing/catalog-entries';
import { DatabaseSync } from '@photostructure/sqlite';

const WRITER = fileURLToPath(new URL('writer.js', import.meta.url));
const newPath = () => join(temporaryFolder(), 'catalog.sqlite');

/** A writer that is loaded, and starts when its input ends. `front` is a command that runs it. */
async function prepareWriter(args, front = []) {
  const [program, ...rest] = [...front, process.execPath, WRITER, ...args.map(String)];
  const child = spawn(program, rest);
  let [stdout, stderr] = ['', ''];
  child.stdout.on('data', (data) => (stdout += data));
  child.stderr.on('data', (data) => (stderr += data));
  const ended = once(child, 'close').then(([status, signal]) => ({
    status: status ?? signal,
    added: stdout.split('\n').slice(0, -1),
    stderr,
  }));
  await once(child.stderr, 'data');
  const run = () => {
    child.stdin.end();
    return ended;
  };
  return { child, run };
}

/** The paths in a catalog, which must be sound, searchable and open to more. */
async function soundPaths(path) {
  const catalog = await openCatalog(path, { create: false });
  const paths = await pathsIn(catalog);
  await catalog.put([entryOf('one more')]);
  for (const one of [paths[0], paths.at(-1), 'one more'])
    expect(await catalog.search(entryOf(one))).toHaveLength(1);
  await catalog.close();
  const database = new DatabaseSync(path);
  expect(database.prepare('PRAGMA integrity_check').get().integrity_check).toBe('ok');
  expect(database.prepare('SELECT count(*) AS n FROM heads').get().n).toBe(2 * (paths.length + 1));
  database.close();
  return paths;
}

test('a writer that is killed inside a transaction loses nothing that it reported', async () => {
  const path = newPath();
  const reported = [];
  for (const round of [0, 1, 2, 3]) {
    const { child, run } = await prepareWriter([path, round, Infinity, 50]);
    const ended = run();
    await once(child.stdout, 'data');
    while (!existsSync(`${path}-journal`)) await setImmediate();
    for (const end = performance.now() + round; performance.now() < end;);
    child.kill('SIGKILL');
    const { status, added } = await ended;
    expect(status).toBe('SIGKILL');
    reported.push(...added);
  }
  const paths = await soundPaths(path);
  const stored = new Set(paths);
  expect(reported.filter((one) => !stored.has(one))).toEqual([]);
  expect([stored.size, paths.length % 50]).toEqual([paths.length, 0]);
});

testWith('linux')('a full disk is named, and what was added before is there', async () => {
  const [disk, rescued] = [temporaryFolder(), temporaryFolder()];
  const mount = 'mount -t tmpfs -o size=400k tmpfs "$0"';
  const canMount = spawnSync('unshare', ['-rm', 'sh', '-c', mount, disk]).status === 0;
  // The mount ends with its process, so the files are copied out. Elsewhere, a size limit stands in.
  const rescue = 'to=$1; shift; "$@"; status=$?; cp "$0"/* "$to"; exit $status';
  const shell = canMount
    ? ['unshare', '-rm', 'sh', '-c', `${mount}; ${rescue}`]
    : ['sh', '-c', `ulimit -f 800; ${rescue}`];
  const writer = await prepareWriter(
    [join(disk, 'catalog.sqlite'), 'a', 500, 50],
    [...shell, disk, rescued],
  );
  const { status, added, stderr } = await writer.run();
  expect(stderr).toMatch(/FILE_UNWRITABLE: .*catalog\.sqlite: .*disk (is|may be) full/);
  expect(status).toBe(1);
  expect(await soundPaths(join(rescued, 'catalog.sqlite'))).toEqual(added.toSorted());
});

test('processes that make and write a catalog at once leave each entry once', async () => {
  const path = newPath();
  const writers = await Promise.all(
    ['a', 'b', 'b'].map((name) => prepareWriter([path, name, 30, 5])),
  );
  const results = await Promise.all(writers.map(({ run }) => run()));
  for (const result of results) expect(result).toMatchObject({ status: 0, stderr: 'ready\n' });
  const reported = new Set(results.flatMap(({ added }) => added));
  expect(reported.size).toBe(300);
  expect(await soundPaths(path)).toEqual([...reported].toSorted((a, b) => (a < b ? -1 : 1)));
});
