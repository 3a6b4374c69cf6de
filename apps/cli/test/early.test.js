import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '@iscc-kit/testing';
import { HOLDER_FILES } from './holder.js';
import { isccAlone } from './run.js';

/** Reports each worker that is started, and whether the command's core had been read by then. */
const SPY = `
const [fs, processes] = [require('node:fs'), require('node:child_process')];
const [{ readFileSync }, { fork }] = [fs, processes];
let isLoaded = false;
fs.readFileSync = (path, ...rest) => ((isLoaded ||= /main-core/.test(path)), readFileSync(path, ...rest));
processes.fork = (...args) => (fs.writeSync(2, isLoaded ? 'late\\n' : 'early\\n'), fork(...args));`;

const cwd = temporaryFolder({
  ...HOLDER_FILES,
  'spy.cjs': SPY,
  'package.json': '{ "iscc": { "plugins": ["./holder.mjs"] } }',
  'a.md': 'Tides',
  'crash.held': 'x',
});

test.each([
  ['a.md', 0, ['early']],
  ['crash.held', 1, ['early', expect.stringMatching(/crash\.held: .*crashed \(SIGSEGV\)/)]],
  ['--bits 7 a.md', 2, ['early', expect.stringMatching(/bits must be/)]],
  ['sum a.md', 0, ['late']],
])('"iscc %s" starts one worker, and leaves nothing behind', (args, status, errors) => {
  const env = { ...process.env, TMPDIR: temporaryFolder() };
  const nodeArgs = ['--require', join(cwd, 'spy.cjs')];
  expect(isccAlone(args.split(' '), { cwd, env, nodeArgs })).toMatchObject({ status, errors });
  expect(readdirSync(env.TMPDIR)).toEqual([]);
});
