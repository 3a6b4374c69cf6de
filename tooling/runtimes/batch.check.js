/** Folders, processes and threads, which is where runtimes differ most. */
import { execFileSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { createPool, walk } from '@iscc-kit/batch';
import {
  isccError,
  readShared,
  readSharedJson,
  sharedPath,
  temporaryFolder,
} from '@iscc-kit/testing';

const expected = readSharedJson('samples/expected.json');
const PHOTO = 'image/demo.jpg';

async function collect(items, pick) {
  const all = [];
  for await (const item of items) all.push(pick(item));
  return all;
}
const namesIn = (folder) =>
  collect(walk([folder]), ({ path, error }) => error ?? path.slice(folder.length + 1));

/** A folder and a file whose names are in Latin-1. The shell makes them, as Deno can't. */
function oddFolder(files) {
  const cwd = temporaryFolder(files);
  const script = String.raw`e=$(printf '\351') && mkdir "$e" && cp "$0" "$e/caf$e.jpg"`;
  execFileSync('sh', ['-c', script, sharedPath('samples', PHOTO)], { cwd });
  afterAll(() => execFileSync('rm', ['-r', cwd]));
  return cwd;
}

const pool = await createPool({ jobs: 1 });
afterAll(() => pool.close());

test('walk lists in byte order, without links and ignored files', async () => {
  const folder = temporaryFolder({ ü: '', 'a/b': '', B: '', 'x.log': '', '.isccignore': '*.log' });
  symlinkSync('B', `${folder}/link`);
  expect(await namesIn(folder)).toEqual(['B', 'a/b', 'ü']);
});

if ('deno' in process.versions) {
  const refusal = isccError('UNSUPPORTED', /Deno can't open a name that isn't UTF-8/);

  test("a name that isn't UTF-8 is refused, and not taken for its look-alike", async () => {
    expect(await namesIn(oddFolder())).toEqual([refusal]);
    const folder = oddFolder({ '\ufffd': '' });
    expect(await namesIn(folder)).toEqual(['\ufffd', refusal]);
    await expect(pool.identify(new URL(`file://${folder}/%E9`))).rejects.toEqual(refusal);
  });
} else {
  test("walk and a pool read names that aren't UTF-8", async () => {
    const folder = oddFolder();
    expect(await namesIn(folder)).toEqual(['\udce9/caf\udce9.jpg']);
    const outcomes = pool.identifyAll([folder], { bits: 256 });
    expect(await collect(outcomes, ({ result, error }) => error ?? result.units.at(-1))).toEqual([
      expected[PHOTO].instance,
    ]);
  });
}

test.each([PHOTO, 'text/demo.pdf'])(
  'a pool reads %s from a path, bytes and a stream',
  async (name) => {
    const bytes = readShared(`samples/${name}`);
    for (const source of [sharedPath('samples', name), bytes, new Blob([bytes]).stream()]) {
      const { iscc } = await pool.identify(source, { filename: name.split('/')[1], bits: 256 });
      expect(iscc).toBe(expected[name].iscc);
    }
  },
);

test('a missing file keeps its error code', async () => {
  await expect(pool.identify(sharedPath('none'))).rejects.toEqual(isccError('FILE_NOT_FOUND'));
});

test('an idle pool lets the program end', async () => {
  // Nothing closes this pool, so a worker that held the program would run into the time limit.
  const idle = await createPool({ jobs: 1 });
  expect(await idle.detect(sharedPath('samples', PHOTO))).toEqual(
    await pool.detect(sharedPath('samples', PHOTO)),
  );
});

test('threads give the sum that one thread gives', async () => {
  const bytes = Buffer.alloc(2 ** 27, readShared('samples/video/demo.mp4'));
  const path = `${temporaryFolder({ large: bytes })}/large`;
  expect(await pool.sum(path, { threads: 2 })).toEqual(await pool.sum(path, { threads: 1 }));
});

test.each([
  ['crash', `process.kill(process.pid, 'SIGKILL')`, {}, 'PLUGIN_FAILED'],
  ['hang', 'for (;;);', { limits: { seconds: 0.1 } }, 'LIMIT_EXCEEDED'],
])('a %s costs one file', async (name, body, options, code) => {
  const folder = temporaryFolder({ 'task.mjs': `export default { run() { ${body} } };` });
  const path = sharedPath('samples', PHOTO);
  const task = { name, module: `file://${folder}/task.mjs` };
  await expect(pool.run(task, path, options)).rejects.toEqual(isccError(code));
  expect((await pool.identify(path)).iscc).toBe(expected[PHOTO].iscc);
});
