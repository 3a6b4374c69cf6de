import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { runInWarmNode, temporaryFolder } from '../index.js';

const SCRIPTS = {
  'prints.cjs': 'console.log(process.argv[2], process.env.WORD, process.cwd()); console.error("e")',
  'reads.cjs': 'process.stdin.on("data", (piece) => console.log(String(piece)))',
  'late.cjs': 'setTimeout(() => { console.log("late"); process.exitCode = 4; }, 20)',
  'listens.cjs': 'process.on("exit", (status) => console.log("exit", status))',
  'child.cjs': 'require("child_process").spawn("echo", ["child"], { stdio: "inherit" })',
  'exits.cjs': 'console.log("first"); process.exit(3)',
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
