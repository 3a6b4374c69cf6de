import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { repositoryRoot, runCommand, temporaryFolder } from '@iscc-kit/testing';
import { startPostgres } from '@iscc-kit/testing/postgres';
import { publishedPackages } from '../release/packages.js';

const execute = promisify(execFile);

const CACHE = temporaryFolder();

function place(path) {
  mkdirSync(dirname(path), { recursive: true });
  return path;
}

/** A folder with a copy of `samples/`, in which every published package is installed, and `pg`. */
export function scratchProject() {
  const folder = temporaryFolder({ 'package.json': '{ "type": "module" }' });
  cpSync(join(repositoryRoot, 'samples'), join(folder, 'samples'), { recursive: true });
  const link = (target, ...path) =>
    symlinkSync(target, place(join(folder, 'node_modules', ...path)));
  for (const { name, folder: source, bin = {} } of publishedPackages()) {
    link(source, name);
    for (const [command, file] of Object.entries(bin)) link(join(source, file), '.bin', command);
  }
  link(join(repositoryRoot, 'packages/catalog-postgres/node_modules/pg'), 'pg');
  return folder;
}

/** The lines of a shell block that run our command. `npm start` stands for it in a clone. */
const commandsOf = (source) =>
  source
    .replaceAll('\\\n', '')
    .split('\n')
    .map((line) => line.replace(/^(?:npm start --|npx iscc) /, 'iscc '))
    .filter((line) => line.startsWith('iscc '));

export const isExample = ({ language, source, file }) =>
  Boolean(file) || language === 'js' || (language === 'sh' && commandsOf(source).length > 0);

/**
 * Each `// → text` must be a whole line of the output, in the order of the comments. Only a
 * `console.log` without such a comment may add more.
 */
function checkOutput(source, output) {
  const lines = output.split('\n').slice(0, -1);
  const stated = Array.from(source.matchAll(/\/\/ → (.*)/g), ([, line]) => line);
  let next = 0;
  for (const expected of stated) {
    next = lines.indexOf(expected, next) + 1;
    if (next === 0) throw new Error(`Expected the line "${expected}" in:\n${output}`);
  }
  const calls = source.split('console.log').length - 1;
  if (calls <= stated.length && lines.length > stated.length) {
    throw new Error(`There are more lines than the comments state in:\n${output}`);
  }
}

function succeeded(run) {
  if (run.status !== 0) throw new Error(`It ended with status ${run.status}:\n${run.stderr}`);
  return run;
}

/** A command of plain words needs no shell, and so no Node of its own. */
const needsShell = (command) => /[^\w ./:-]/.test(command);

export const needsOf = ({ needs, language, source }) =>
  language === 'sh' && commandsOf(source).some(needsShell) ? [...needs, 'bash'] : needs;

async function outputOf(command, options) {
  if (needsShell(command)) {
    const script = `PATH="$PWD/node_modules/.bin:$PATH"; ${command}`;
    return (await execute('bash', ['-o', 'pipefail', '-c', script], options)).stdout;
  }
  const [, ...args] = command.trim().split(/ +/);
  return succeeded(await runCommand(args, options)).stdout;
}

async function runBlock({ language, source, file, line, output }, folder, variables) {
  const options = {
    cwd: folder,
    env: {
      ...process.env,
      ...variables,
      XDG_CACHE_HOME: CACHE,
      NO_COLOR: '1',
      FORCE_COLOR: '0',
    },
  };
  if (file) {
    // JSON and data files have no comments.
    const text = language === 'js' ? source : source.slice(source.indexOf('\n') + 1);
    writeFileSync(place(join(folder, file)), text);
  }
  if (language === 'js') {
    const module = file ?? `example-${line}.mjs`;
    if (!file) writeFileSync(join(folder, module), source);
    const { stdout } = await execute(process.execPath, [module], options);
    checkOutput(source, stdout);
  } else if (!file) {
    let stdout = '';
    for (const command of commandsOf(source)) stdout += await outputOf(command, options);
    if (output !== undefined && stdout.trim() !== output.trim())
      throw new Error(`The output is another:\n${stdout}`);
  }
}

/**
 * Writes or runs a block in `folder`. It rejects if the block fails or prints something else. One that
 * needs `postgres` finds a new database in `ISCC_CATALOG` and `DATABASE_URL`.
 */
export async function runExample(block, folder) {
  const server = block.needs?.includes('postgres') ? await startPostgres() : undefined;
  try {
    const url = server?.newDatabase();
    await runBlock(block, folder, url && { ISCC_CATALOG: url, DATABASE_URL: url });
  } finally {
    await server?.stop();
  }
}
