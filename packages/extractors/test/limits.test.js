import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { temporaryFolder } from '@iscc-kit/testing';

/** Prints the text's last word or the error, from a process with a small heap. */
function readCapped(content, extension, limits = {}, nodeArgs = []) {
  const script = `
    import { buffer } from 'node:stream/consumers';
    import { read } from ${JSON.stringify(new URL('read.js', import.meta.url).href)};
    console.log(await read(await buffer(process.stdin), '${extension}', ${JSON.stringify({ limits })}).then(
      ({ words }) => words, ({ code, message }) => code + ' ' + message));`;
  const args = ['--max-old-space-size=128', ...nodeArgs, '--input-type=module', '-e', script];
  return spawnSync(process.execPath, args, { input: content, encoding: 'utf8' }).stdout.trim();
}

const nested = (depth) => `${'<a>'.repeat(depth)}Here${'</a>'.repeat(depth)}`;

test('xmlDepth', () => {
  expect(readCapped(nested(100_000), 'xml')).toBe('Here');
  expect(readCapped(nested(2_000_000), 'xml')).toMatch(/^LIMIT_EXCEEDED .*"xmlDepth"/);
});

test('xmlEntityCharacters, by nesting and by repetition', () => {
  const levels = Array.from(
    { length: 12 },
    (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`,
  );
  const dtd = `<!DOCTYPE a [<!ENTITY e0 "ha">${levels.join('')}]>`;
  for (const body of ['&e12;', '&e4;'.repeat(100_000)]) {
    expect(readCapped(`${dtd}<a>${body}</a>`, 'xml')).toMatch(
      /^LIMIT_EXCEEDED .*"xmlEntityCharacters"/,
    );
  }
});

test('loadedBytes', () => {
  expect(readCapped('*a* '.repeat(5_000_000), 'md', { loadedBytes: 1e6 })).toMatch(
    /^LIMIT_EXCEEDED .*"loadedBytes"/,
  );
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
  expect(readCapped('Café', 'txt', {}, args)).toBe('Café');
  expect(readCapped('Café', 'md', {}, args)).toMatch(/Loaded /);
});
