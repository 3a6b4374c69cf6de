import { cpSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { temporaryFolder } from '@iscc-kit/testing';
import { BIN, isccAlone } from './run.js';

/** Reports what V8 made of each cache that it was given. */
const SPY = `
const vm = require('node:vm');
vm.Script = class extends vm.Script {
  constructor(source, options) {
    super(source, options);
    if (!options.cachedData) return;
    const name = require('node:path').basename(options.filename);
    require('node:fs').writeSync(2, (this.cachedDataRejected ? 'refused ' : 'used ') + name + '\\n');
  }
};`;

test.each([['a.md'], ['a.md', 'a.md']])(
  'the command and its worker start from bytecode (%#)',
  (...args) => {
    const cwd = temporaryFolder({ 'spy.cjs': SPY, 'a.md': 'Tides' });
    const { errors } = isccAlone(args, { cwd, nodeArgs: ['--require', join(cwd, 'spy.cjs')] });
    expect(errors).toContainEqual(expect.stringMatching(/^used main-core/));
    expect(errors).toContain('used worker.cjs');
    expect(errors.filter((line) => !line.startsWith('used '))).toEqual([]);
  },
);

test('a cache that is cut off, absent or of another source of the same length is passed over', () => {
  const cwd = temporaryFolder({ 'chunk.cjs': 'exports.word = () => "old";' });
  cpSync(join(BIN, '../../start'), cwd, { recursive: true });
  const node = (...args) => execFileSync(process.execPath, args, { cwd, encoding: 'utf8' });
  const word = () => node('-p', 'require("./load.cjs").load("chunk.cjs").word()').trim();
  const cache = join(cwd, 'chunk.cjs.cache');
  node('compile.cjs', 'chunk.cjs');
  const whole = readFileSync(cache);

  truncateSync(cache, whole.length - 20);
  expect(word()).toBe('old');
  writeFileSync(cache, whole);
  writeFileSync(join(cwd, 'chunk.cjs'), 'exports.word = () => "new";');
  expect(word()).toBe('new');
  rmSync(cache);
  expect(word()).toBe('new');
});
