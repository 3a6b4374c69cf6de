/** What goes wrong with one file stays with that file. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { temporaryFolder } from '@iscc-kit/testing';
import { BIN, isccAlone } from './run.js';

/** An extractor that does what its file's name says, after it has made a temporary copy. */
const PLUGIN = `
const actions = {
  segfault: () => process.kill(process.pid, 'SIGSEGV'),
  exit: () => process.exit(0),
  spin: () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0),
  stall: () => new Promise(() => {}),
  stray: () => new Promise(() => setTimeout(() => { throw new Error('from a timer'); })),
  load: (file) => file.bytes(),
  chatter: () => console.log('noise'),
};
export default {
  kind: 'extractor', name: 'unruly', contract: 1, mediaTypes: ['x/unruly'], extensions: { bad: 'x/unruly' },
  async extract(file) {
    await actions[file.name.split('.')[0]](file);
    return { content: { mode: 'text', text: 'Hello World' } };
  },
};`;

const ACTIONS = ['segfault', 'exit', 'spin', 'stall', 'stray', 'load', 'chatter'];
const cwd = temporaryFolder({
  'unruly.mjs': PLUGIN,
  'good.txt': 'Hello World',
  ...Object.fromEntries(ACTIONS.map((action) => [`${action}.bad`, 'twelve bytes'])),
});

test('a decoder that crashes or hangs costs one file', () => {
  const TMPDIR = temporaryFolder();
  const flags = [
    '--json',
    '--plugin',
    'unruly.mjs',
    '--limit',
    'seconds=3',
    '--limit',
    'loadedBytes=11',
  ];
  const files = [...ACTIONS.map((action) => `${action}.bad`), 'good.txt'];
  const run = isccAlone([...flags, ...files], { cwd, env: { ...process.env, TMPDIR } });
  expect(run.records().map(({ error }) => error?.message)).toEqual([
    expect.stringMatching(/^segfault.bad: .*crashed \(SIGSEGV\)/),
    expect.stringMatching(/^exit.bad: .*crashed/),
    expect.stringMatching(/^spin.bad: .*limit "seconds" of 3/),
    expect.stringMatching(/^stall.bad: .*limit "seconds" of 3/),
    expect.stringMatching(/^stray.bad: .*plugin unruly: from a timer/),
    expect.stringMatching(/^load.bad: .*limit "loadedBytes" of 11/),
    undefined,
    undefined,
  ]);
  expect(run.status).toBe(1);
  expect(readdirSync(TMPDIR)).toEqual([]);
});

test.each([['gen'], ['text']])('Ctrl-C during %s removes the temporary files', async (command) => {
  const TMPDIR = temporaryFolder();
  const child = spawn(process.execPath, [BIN, command, '-'], { env: { ...process.env, TMPDIR } });
  child.stdin.on('error', () => {}).write(Buffer.alloc(10_000_000, 'a'));
  while (
    !readdirSync(TMPDIR, { recursive: true, encoding: 'utf8' }).some((path) =>
      path.endsWith('input'),
    )
  ) {
    expect(child.exitCode).toBeNull();
    await setTimeout(20);
  }
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([130, null]);
  expect(readdirSync(TMPDIR)).toEqual([]);
});

test('a file over 4 GiB is hashed whole', () => {
  const folder = temporaryFolder({ zeros: '' });
  truncateSync(join(folder, 'zeros'), 2 ** 32 + 1);
  const [record] = isccAlone(['--json', 'zeros'], {
    cwd: folder,
    nodeArgs: ['--max-old-space-size=64'],
  }).records();
  // From b3sum.
  expect(record).toMatchObject({
    filesize: 2 ** 32 + 1,
    datahash: '1e201c5383e3e425b8b27d54e1b6bf91bb3320b8ba1496f7483f87b5f4490a542794',
  });
});
