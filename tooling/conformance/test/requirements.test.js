/** Each function, command and test file that docs/conformance.md names exists. */
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { repositoryRoot } from '@iscc-kit/testing';

const page = readFileSync(join(repositoryRoot, 'docs/conformance.md'), 'utf8');
const rows = page
  .split('\n')
  .filter((line) => line.startsWith('|') && !/^\| (Requirement |-)/.test(line))
  .map((line) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );

const isMet = ([, metBy]) => !/^(Not met|Not applicable): \S/.test(metBy);
const namesIn = (cell) => Array.from(cell.matchAll(/`([^`]+)`/g), ([, name]) => name);
const linksIn = (cell) => Array.from(cell.matchAll(/\]\(([^)]+)\)/g), ([, path]) => path);
const names = [...new Set(rows.filter(isMet).flatMap(([, metBy]) => namesIn(metBy)))];
const isCommand = (name) => name.startsWith('iscc ');

test('each requirement has a function and a test, or a reason', () => {
  expect(rows.length).toBeGreaterThan(0);
  const lacking = rows
    .filter(isMet)
    .filter(([, metBy, tests]) => namesIn(metBy).length === 0 || linksIn(tests).length === 0);
  expect(lacking).toEqual([]);
});

test.each(names.filter((name) => !isCommand(name)))('%s is exported', async (name) => {
  const [entry, member] = name.split('.');
  const module = await import(entry.startsWith('iscc-kit') ? entry : `@iscc-kit/${entry}`);
  expect(typeof module[member]).toBe('function');
});

test.each(names.filter(isCommand))('%s is a command', (name) => {
  const [, command, ...flags] = name.split(' ');
  const bin = join(repositoryRoot, 'apps/cli/bin/iscc.js');
  const help = execFileSync(process.execPath, [bin, command, '--help'], { encoding: 'utf8' });
  for (const part of [`Usage: iscc ${command} `, ...flags]) expect(help).toContain(part);
});

test.each([...new Set(rows.flatMap((row) => linksIn(row[2])))])('%s is a test file', (path) => {
  expect(path).toMatch(/\/test\/.*\.test\.js$/);
  expect(existsSync(join(repositoryRoot, 'docs', path))).toBe(true);
});
