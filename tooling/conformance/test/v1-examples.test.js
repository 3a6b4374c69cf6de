/** The examples of docs/v1.md print what their comments say. */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { repositoryRoot } from '@iscc-kit/testing';

const page = readFileSync(join(repositoryRoot, 'docs/v1.md'), 'utf8');
const examples = page.split(/^## /m).flatMap((section) => {
  const blocks = [...section.matchAll(/^```js\n(.*?)^```/gms)];
  return blocks.map(([, source]) => [section.split('\n')[0], source]);
});

test('the newspaper example is among them', () => {
  expect(Object.fromEntries(examples)['The partial content flag']).toContain('The Times');
});

test.each(examples)('%s', (_, source) => {
  // Imports are found from this package, and paths from the root.
  const program = `process.chdir(${JSON.stringify(repositoryRoot)});\n${source}`;
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', program], {
    cwd: join(repositoryRoot, 'tooling/conformance'),
    encoding: 'utf8',
  });
  const expected = Array.from(source.matchAll(/\/\/ → (.*)/g), ([, line]) => line);
  expect(output.trimEnd().split('\n')).toEqual(expected);
});
