import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { repositoryRoot, runInWarmNode, temporaryFolder } from '../index.js';

const SCRIPTS = {
  'prints.cjs': 'console.log(process.argv[2], process.env.WORD, process.cwd()); console.error("e")',
  'reads.cjs': 'process.stdin.on("data", (piece) => console.log(String(piece)))',
  'late.cjs': 'setTimeout(() => { console.log("late"); process.exitCode = 4; }, 20)',
  'listens.cjs': 'process.on("exit", (status) => console.log("exit", status))',
  'child.cjs': 'require("child_process").spawn("echo", ["child"], { stdio: "inherit" })',
  'exits.cjs': 'console.log("first"); process.exit(3)',
  'exits-late.cjs':
    'process.exitCode = 5; process.nextTick(() => { process.exit(); console.log("no") })',
  'exits-busy.cjs': 'setTimeout(() => console.log("no"), 20); process.exit(6)',
  'killed.cjs': 'process.kill(process.pid, "SIGKILL")',
  'throws.mjs': 'throw new Error("thrown")',
  'rejects.mjs': 'Promise.reject(new Error("rejected"))',
  'unsettled.mjs': 'await new Promise(() => {})',
};
const cwd = temporaryFolder({ ...SCRIPTS, 'pid.cjs': 'console.log(process.pid)' });

test.each(Object.keys(SCRIPTS))('%s ends as in a Node of its own', (name) => {
  const [script, options] = [
    join(cwd, name),
    { cwd, input: 'in', env: { ...process.env, WORD: name } },
  ];
  const { status, stdout } = spawnSync(process.execPath, [script, 'a'], options);
  expect(runInWarmNode(script, ['a'], options)).toMatchObject({ status, stdout: String(stdout) });
});

test('two runs share a Node, and each has only its own output', () => {
  expect(runInWarmNode(join(cwd, 'prints.cjs')).stderr).toBe('e\n');
  const [first, second] = [1, 2].map(() => runInWarmNode(join(cwd, 'pid.cjs')));
  expect(first).toEqual({ status: 0, stdout: expect.stringMatching(/^\d+\n$/), stderr: '' });
  expect(second).toEqual(first);
});

describe('the worker of a pool', () => {
  const batch = pathToFileURL(join(repositoryRoot, 'packages/batch/dist/index.js'));
  const scripts = temporaryFolder({
    'task.mjs': `export default { name: 'where', run(kit, source, { fail }) {
      if (fail) throw new Error('failed');
      return { pid: process.pid, folder: process.cwd() };
    } };`,
    'pool.mjs': `import { createPool } from '${batch.href}';
      const pool = await createPool({ jobs: 1 });
      const task = { name: 'where', module: new URL('task.mjs', import.meta.url).href };
      const found = await pool.run(task, Uint8Array.of(1), { fail: process.argv[2] }).catch(String);
      await pool.close();
      console.log(JSON.stringify(found));`,
  });
  const where = (options, ...args) =>
    JSON.parse(runInWarmNode(join(scripts, 'pool.mjs'), args, options).stdout);

  test('serves a later run, in the folder of that run', () => {
    const { pid } = where({ cwd });
    expect(where({ cwd: scripts })).toEqual({ pid, folder: scripts });
  });

  test('is new after a failure, under other variables and where a folder names plugins', () => {
    const pids = [where({ cwd }).pid];
    expect(where({ cwd }, 'fail')).toMatch(/failed/);
    const naming = temporaryFolder({ 'package.json': '{ "iscc": { "plugins": [] } }' });
    for (const options of [{ cwd }, { cwd, env: { ...process.env, WORD: 'a' } }, { cwd: naming }])
      pids.push(where(options).pid);
    expect(new Set(pids).size).toBe(4);
  });
});
