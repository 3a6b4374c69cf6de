/** What only a shell can set up. */
import { spawnSync } from 'node:child_process';
import { temporaryFolder, testWith, describeWith } from '@iscc-kit/testing';
import { manyTexts } from './catalog-commands.js';
import { BIN } from './run.js';

function bash(script, files = { 'a.txt': 'Hello World' }) {
  const args = ['-c', `iscc() { "$NODE" "$BIN" "$@"; }; ${script}`];
  const env = { ...process.env, NODE: process.execPath, BIN };
  return spawnSync('bash', args, {
    cwd: temporaryFolder(files),
    env,
    encoding: 'utf8',
    timeout: 100_000,
  });
}

describeWith(['linux', 'bash'], 'when the reader has gone', () => {
  test('a check still fails', () => {
    const script =
      'iscc sum d > sums; echo >> d/9.txt; iscc sum -c sums | true; echo ${PIPESTATUS[0]}';
    expect(bash(script, manyTexts(10)).stdout).toBe('1\n');
  });

  test('add goes on to its end', () => {
    expect(
      bash('iscc catalog add d | true; iscc catalog list | wc -l', manyTexts(250)).stdout,
    ).toBe('250\n');
  });

  test('and it only read the warnings, all results are written', () => {
    expect(bash('touch {1..9}; iscc {1..9} 2>&1 >out | true; wc -l < out').stdout).toBe('9\n');
  });
});

testWith(['linux', 'bash']).each([
  ['iscc sum - < .', 1, /folder, not a file/],
  ['iscc compare - - < a.txt', 2, /only once/],
  [`iscc --meta '{"id":12345678901234567891}' a.txt`, 2, /can't hold 12345678901234567891/],
  ['iscc <(cat a.txt)', 0, /No Meta-Code/],
])('%s', (script, status, message) => {
  expect(bash(script)).toMatchObject({ status, stderr: expect.stringMatching(message) });
});

testWith(['linux', 'bash'])('an error stands among the results where its file does', () => {
  const names = Object.keys(manyTexts(40)).toSpliced(30, 0, 'gone');
  const { stdout } = bash(`iscc sum ${names.join(' ')} 2>&1 | cat`, manyTexts(40));
  expect(stdout.match(/d\/\d+\.txt|gone/g)).toEqual(names);
});

testWith(['linux', 'bash'])('a name that is not UTF-8 can be an argument', () => {
  const script = "name=$'caf\\xe9.txt'; mv a.txt $name; iscc text $name; iscc $name";
  expect(bash(script).stdout).toMatch(/^Hello WorldISCC:\w+ {2}caf\\xe9\.txt\n$/);
});
