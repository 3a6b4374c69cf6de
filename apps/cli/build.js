/**
 * Bundles the command with the workspace's packages. Node takes over a millisecond for each module
 * that it loads, and a small file needs some 150 of them. The bundles are CommonJS, which spares a
 * start the loader of ES modules.
 */
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'rolldown';
import { noticesOf } from '../../tooling/release/notices.js';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const { dependencies, optionalDependencies } = readJson('package.json');

/** What has native code or data files is a real dependency. */
const external = Object.keys({ ...dependencies, ...optionalDependencies });

const SHARP = resolve('src/sharp.ts');

/** The bundle would leave `import('sharp')` as it is, and sharp's ES modules take twice as long to load as its CommonJS. */
const sharpByRequire = {
  name: 'sharp-by-require',
  resolveId(name, importer) {
    if (name !== 'sharp') return undefined;
    return importer === SHARP ? { id: name, external: true } : SHARP;
  },
};

/** Each entry by itself, so that all it needs to start is one file. What it imports later stays apart. */
async function bundle(name, path, output) {
  const result = await build({
    input: { [name]: path },
    platform: 'node',
    external: external.filter((one) => one !== 'sharp'),
    plugins: [sharpByRequire],
    resolve: { alias: { cosmiconfig: resolve('src/no-config.ts') } },
    output: { dir: 'dist', comments: { jsdoc: false }, ...output },
  });
  return result.output;
}

const PROCESSES = { early: 'src/early.ts', main: 'src/main.ts', worker: 'src/child.ts' };

/** Threads are started by file name, beside the module that starts them. */
const THREADS = {
  'segment-worker': '../../packages/data/dist/node/segment-worker.js',
  'iscc-search-worker': '../../packages/catalog/dist/archive/sqlite/iscc-search-worker.js',
  'iscc-tile-worker': '../../packages/extractor-image/dist/node/heic/iscc-tile-worker.js',
};

rmSync('dist', { recursive: true, force: true });
const chunks = [];
for (const [name, path] of Object.entries(THREADS)) chunks.push(...(await bundle(name, path)));
for (const [name, path] of Object.entries(PROCESSES)) {
  const output = {
    format: 'cjs',
    entryFileNames: '[name].cjs',
    chunkFileNames: `${name}-[name]-[hash].cjs`,
    codeSplitting: { groups: [{ name: 'core', tags: ['$initial'] }] },
  };
  chunks.push(...(await bundle(name, path, output)));
}
const modules = chunks.flatMap((chunk) => chunk.moduleIds ?? []);

writeFileSync('dist/THIRD-PARTY-LICENSES.txt', noticesOf(modules));
