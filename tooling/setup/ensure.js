/** Installs and builds what is missing, with nothing but Node and npm. It writes only to stderr. */
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isInRange } from './node-range.js';

export const root = fileURLToPath(new URL('../..', import.meta.url));

const { engines, packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** Runs a program of the workspace or the system in the root folder, and gives its exit status. */
export function run([program, ...args], stdio) {
  const env = {
    ...process.env,
    PATH: join(root, 'node_modules', '.bin') + delimiter + process.env.PATH,
    TURBO_TELEMETRY_DISABLED: '1',
  };
  // On Windows, npx and the workspace's programs are batch files.
  const shell = process.platform === 'win32' && program !== 'node';
  const { status, error } = spawnSync(program, args, { cwd: root, env, stdio, shell });
  if (error) console.error(`${program} can't be run: ${error.message}`);
  return status ?? 1;
}

function stop(message) {
  console.error(message);
  process.exit(1);
}

function checkNode() {
  if (!isInRange(process.version, engines.node)) {
    stop(`iscc-kit needs Node ${engines.node}, and this is ${process.version}.`);
  }
}

const packageFolders = () =>
  ['packages', 'apps', 'examples', 'tooling']
    .flatMap((group) => readdirSync(join(root, group)).map((name) => join(root, group, name)))
    .filter((folder) => existsSync(join(folder, 'package.json')));

const NOT_BUILT_FROM = /^(?:node_modules|test|\..*|.*\.md)$/;

/** Sources and outputs alike, so that a deleted `dist` shows as a change too. */
function filesBelow(folder) {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => !NOT_BUILT_FROM.test(entry.name))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory() ? filesBelow(path) : [path];
    });
}

function installState() {
  const manifests = [root, ...packageFolders()].map((folder) => join(folder, 'package.json'));
  const files = [join(root, 'pnpm-lock.yaml'), join(root, 'pnpm-workspace.yaml'), ...manifests];
  const linked = packageFolders().filter((folder) => existsSync(join(folder, 'node_modules')));
  return [process.versions.modules, ...linked, ...files.map((path) => readFileSync(path, 'utf8'))];
}

function buildState() {
  const products = packageFolders().filter((folder) => !folder.startsWith(join(root, 'tooling')));
  const files = [join(root, 'tsconfig.base.json'), ...products.flatMap(filesBelow)];
  return [...installState(), ...files.map((path) => `${path} ${statSync(path).mtimeMs}`)];
}

/** Runs `command` unless `state()` is what it was after the last time that it succeeded. */
function step(name, state, message, command) {
  const stamp = join(root, 'node_modules', `.iscc-${name}`);
  const digest = () => createHash('sha256').update(state().join('\0')).digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest()) return;
  console.error(message);
  if (run(command, ['ignore', 2, 2]) !== 0) stop(`The ${name} failed; the cause is above.`);
  writeFileSync(stamp, digest());
}

export function ensureReady() {
  checkNode();
  const install = [
    'npx',
    '--yes',
    '--loglevel=error',
    packageManager,
    'install',
    '--frozen-lockfile',
  ];
  step('install', installState, 'Installing dependencies...', install);
  step('build', buildState, 'Building...', ['turbo', 'run', 'build']);
}
