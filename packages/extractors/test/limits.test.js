import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { temporaryFolder } from '@iscc-kit/testing';

/** Each text's words or error, from one process with a small heap. */
function readCapped(files, limits = {}, nodeArgs = []) {
  const script = `
    import { readFileSync } from 'node:fs';
    import { read } from ${JSON.stringify(new URL('read.js', import.meta.url).href)};
    for (const name of process.argv.slice(1)) {
      console.log(await read(readFileSync(name), name.split('.')[1], ${JSON.stringify({ limits })}).then(
        ({ words }) => words, ({ code, message }) => code + ' ' + message));
    }`;
  const args = ['--max-old-space-size=128', ...nodeArgs, '--input-type=module', '-e', script];
  const options = { cwd: temporaryFolder(files), encoding: 'utf8' };
  return spawnSync(process.execPath, [...args, ...Object.keys(files)], options)
    .stdout.trim()
    .split('\n');
}

const exceeds = (limit) => expect.stringMatching(new RegExp(`^LIMIT_EXCEEDED .*"${limit}"`));
const nested = (depth) => `${'<a>'.repeat(depth)}Here${'</a>'.repeat(depth)}`;

test('xmlDepth', () => {
  expect(readCapped({ 'a.xml': nested(100_000), 'b.xml': nested(2_000_000) })).toEqual([
    'Here',
    exceeds('xmlDepth'),
  ]);
});

test('xmlEntityCharacters, by nesting and by repetition', () => {
  const levels = Array.from(
    { length: 12 },
    (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`,
  );
  const dtd = `<!DOCTYPE a [<!ENTITY e0 "ha">${levels.join('')}]>`;
  const holding = (body) => `${dtd}<a>${body}</a>`;
  expect(
    readCapped({ 'a.xml': holding('&e12;'), 'b.xml': holding('&e4;'.repeat(100_000)) }),
  ).toEqual([exceeds('xmlEntityCharacters'), exceeds('xmlEntityCharacters')]);
});

test('loadedBytes', () => {
  expect(readCapped({ 'a.md': '*a* '.repeat(5_000_000) }, { loadedBytes: 1e6 })).toEqual([
    exceeds('loadedBytes'),
  ]);
});

test('UTF-8 text loads no third-party library but the codec’s', () => {
  const folder = temporaryFolder({
    'hooks.mjs': `export async function resolve(name, context, next) {
      const found = await next(name, context);
      if (found.url.includes('/node_modules/') && !context.parentURL.includes('/codec/')) throw new Error('Loaded ' + name);
      return found;
    }`,
    'register.mjs': `import { register } from 'node:module'; register('./hooks.mjs', import.meta.url);`,
  });
  const args = ['--import', pathToFileURL(join(folder, 'register.mjs')).href];
  expect(readCapped({ 'a.txt': 'Café', 'b.md': 'Café' }, {}, args)).toEqual([
    'Café',
    expect.stringMatching(/Loaded /),
  ]);
});
