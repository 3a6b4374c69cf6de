import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { delimiter, dirname, isAbsolute, join } from 'node:path';
import { repositoryRoot } from './folders.js';

export const sharedPath = (...parts) => join(repositoryRoot, '..', 'shared', ...parts);
export const readShared = (path) => readFileSync(sharedPath(path));
export const readSharedJson = (path) => JSON.parse(readShared(path).toString());

export function findProgram(name) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const file = process.platform === 'win32' ? `${name}.exe` : name;
  return folders.map((folder) => join(folder, file)).find((path) => existsSync(path));
}

/** The headless shell has the same engine without the windows, and takes a fifth less time. */
export const findChromium = () => findProgram('chromium-headless-shell') ?? findProgram('chromium');

/** The folder of PostgreSQL's programs. Debian keeps the server's off PATH. */
export function findPostgres() {
  const onPath = findProgram('initdb');
  if (onPath) return dirname(realpathSync(onPath));
  const root = '/usr/lib/postgresql';
  return (existsSync(root) ? readdirSync(root) : [])
    .toSorted((a, b) => b - a)
    .map((version) => join(root, version, 'bin'))
    .find((folder) => existsSync(join(folder, 'initdb')));
}

function whyMissing(need) {
  if (need === 'linux') return process.platform === 'linux' ? undefined : 'it needs Linux';
  if (need === 'postgres' && process.platform === 'win32')
    return 'its server is started by a shell';
  if (need === 'postgres') return findPostgres() ? undefined : 'PostgreSQL is not installed';
  if (need === 'chromium') return findChromium() ? undefined : 'chromium is not on PATH';
  if (need === 'shared') {
    return existsSync(sharedPath('vectors')) ? undefined : 'the test data in ../shared is absent';
  }
  if (isAbsolute(need)) return existsSync(need) ? undefined : `${need} is absent`;
  return findProgram(need) ? undefined : `${need} is not on PATH`;
}

/**
 * `describe` for a suite that needs `'shared'`, `'postgres'`, `'linux'`, programs on PATH or files. Without them its body doesn't
 * run, so the body is free to read its vectors.
 */
export function describeWith(needs, title, body) {
  const reasons = [needs].flat().map(whyMissing).filter(Boolean);
  if (reasons.length === 0) describe(title, body);
  // oxlint-disable-next-line jest/no-disabled-tests, jest/expect-expect -- it only carries the reason
  else test.skip(`${title}: ${reasons.join('; ')}`, () => {});
}

/** `test` for a single test with such needs. */
export function testWith(needs) {
  const reasons = [needs].flat().map(whyMissing).filter(Boolean);
  if (reasons.length === 0) return test;
  // oxlint-disable-next-line jest/no-disabled-tests, jest/expect-expect -- it only carries the reason
  const skip = (title) => test.skip(`${title}: ${reasons.join('; ')}`, () => {});
  return Object.assign(skip, { each: () => skip });
}
