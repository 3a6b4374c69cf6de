/** A user's project, outside the checkout. */
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { repositoryRoot, temporaryFolder } from '@iscc-kit/testing';
import { tarballName, withDependencies } from '../release/packages.js';

export const tarballOf = (manifest) => join(process.env.ISCC_TARBALLS, tarballName(manifest));

/** Without what `npm test` has set, which would lead back into the checkout. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(?:NODE_PATH$|INIT_CWD$|npm_(?!config_(?:registry|userconfig|cache)$))/.test(name),
  ),
);

/** Only these call the registry. Any other Node would parse all its certificates at each start, for nothing. */
const envFor = (program) =>
  /^p?npm$/.test(program) ? env : { ...env, NODE_EXTRA_CA_CERTS: undefined };

/** The output of a program that must succeed. */
export function exec(cwd, program, ...args) {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd,
    env: envFor(program),
    encoding: 'utf8',
    // A test's own time limit can't fire during this call.
    timeout: 300_000,
  });
  if (error || status !== 0)
    throw new Error(`${program} ${args.join(' ')} failed: ${error ?? status}\n${stdout}${stderr}`);
  return stdout.trim();
}

const MANAGERS = {
  npm: (folder, _, all) =>
    exec(folder, 'npm', 'install', '--prefer-offline', '--engine-strict', ...all.map(tarballOf)),
  pnpm(folder, wanted, all) {
    // pnpm looks a tarball's own dependencies up in the registry, unless it is told where they are.
    const inner = all.filter(
      ({ name }) => all.some((one) => one.dependencies?.[name]) && name !== 'iscc-kit',
    );
    const overrides = Object.fromEntries(inner.map((one) => [one.name, `file:${tarballOf(one)}`]));
    writeFileSync(
      join(folder, 'pnpm-workspace.yaml'),
      JSON.stringify({ overrides, allowBuilds: { '@photostructure/sqlite': false } }),
    );
    exec(folder, 'pnpm', 'add', '--prefer-offline', ...wanted.map(tarballOf));
  },
};
export const MANAGER_NAMES = Object.keys(MANAGERS);

export function createProject(manager = 'npm', files = {}) {
  const folder = temporaryFolder({ 'package.json': '{ "private": true }', ...files });
  const names = [];
  return {
    folder,
    install(...more) {
      names.push(...more);
      const all = withDependencies(names);
      const wanted = all.filter(({ name }) => more.includes(name.replace('@iscc-kit/', '')));
      MANAGERS[manager](folder, wanted, all);
    },
    write: (name, content) => writeFileSync(join(folder, name), content),
    node: (...args) => exec(folder, process.execPath, ...args),
    files: () => readdirSync(join(folder, 'node_modules'), { recursive: true, encoding: 'utf8' }),
  };
}

/** A new repository with the files of this one as they are now, committed or not. */
export function scratchClone() {
  const folder = temporaryFolder();
  const paths = exec(
    repositoryRoot,
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  );
  for (const path of paths.split('\0').filter(Boolean)) {
    if (existsSync(join(repositoryRoot, path)))
      cpSync(join(repositoryRoot, path), join(folder, path));
  }
  exec(folder, 'git', 'init', '--initial-branch=main');
  exec(folder, 'git', 'add', '--all');
  exec(
    folder,
    'git',
    '-c',
    'user.name=check',
    '-c',
    'user.email=check@example.invalid',
    'commit',
    '-m',
    'Scratch',
  );
  return folder;
}
