/**
 * Bundles the command with the workspace's packages. Node takes over a millisecond for each module
 * that it loads, and a small file needs some 150 of them.
 */
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'rolldown';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const { dependencies, optionalDependencies } = readJson('package.json');

/** Processes and threads are started by file name, beside the module that starts them. */
const ENTRIES = {
  main: 'src/main.ts',
  child: 'src/child.ts',
  'segment-worker': '../../packages/data/dist/node/segment-worker.js',
};

/** What has native code or data files is a real dependency. */
const external = Object.keys({ ...dependencies, ...optionalDependencies });

rmSync('dist', { recursive: true, force: true });
const modules = [];
// Each by itself, so that all it needs to start is one file. What it imports later stays apart.
for (const [name, path] of Object.entries(ENTRIES)) {
  const { output } = await build({
    input: { [name]: path },
    platform: 'node',
    external,
    resolve: { alias: { cosmiconfig: resolve('src/no-config.ts') } },
    output: {
      dir: 'dist',
      comments: { jsdoc: false },
      codeSplitting: { groups: [{ name: `${name}-core`, tags: ['$initial'] }] },
    },
  });
  modules.push(...output.flatMap((chunk) => chunk.moduleIds ?? []));
}

function noticeOf(folder) {
  const { name, version, license } = readJson(join(folder, 'package.json'));
  const texts = readdirSync(folder)
    .filter((file) => /^(?:licen[cs]e|notice)/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8'));
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

const folders = modules.flatMap(
  (path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path.replaceAll('\\', '/')) ?? [],
);
const notices = [...new Set(folders)].map(noticeOf).toSorted((a, b) => a.localeCompare(b));
writeFileSync('dist/THIRD-PARTY-LICENSES.txt', notices.join(`\n\n${'-'.repeat(80)}\n\n`));
