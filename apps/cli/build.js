/**
 * Bundles the command with the workspace's packages. Node takes over a millisecond for each module
 * that it loads, and a small file needs some 150 of them. The bundles are CommonJS, so that
 * start/load.cjs can run them from bytecode.
 */
import { execFileSync } from 'node:child_process';
import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'rolldown';
import { Visitor } from 'rolldown/utils';
import { V8_FLAGS } from '../../packages/batch/dist/pool/v8-flags.js';
import { BUNDLED_DECODERS, bundleDecoders } from './bundle-decoders.js';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const { dependencies, optionalDependencies } = readJson('package.json');

/** What has native code or data files is a real dependency. */
const external = Object.keys({ ...dependencies, ...optionalDependencies });

/** Each entry has bytecode for each set of V8 flags that it runs under. A worker's are set by the pool. */
const PROCESSES = {
  early: { path: 'src/early.ts', flagSets: [[]] },
  main: { path: 'src/main.ts', flagSets: [[]] },
  worker: {
    path: 'src/child.ts',
    flagSets: [[], V8_FLAGS],
  },
};

/** A chunk with fewer characters compiles about as fast as its cache is read. */
const SMALLEST_CACHED = 2000;

/** Puts `importModule`, which start/load.cjs provides, in the place of `import`. */
const importThroughLoader = {
  name: 'import-through-loader',
  renderChunk(code) {
    const starts = [];
    new Visitor({ ImportExpression: ({ start }) => starts.push(start) }).visit(this.parse(code));
    return starts
      .toSorted((a, b) => b - a)
      .reduce(
        (text, at) => `${text.slice(0, at)}importModule${text.slice(at + 'import'.length)}`,
        code,
      );
  },
};

/** pg asks whether it runs on Cloudflare by making a `Response`, for which Node 20 loads all of `fetch`. */
const pgOnNode = {
  name: 'pg-on-node',
  transform: {
    filter: { id: /[\\/]pg[\\/]lib[\\/]stream\.js$/ },
    handler: (code) => code.replace('if (isCloudflareRuntime())', 'if (false)'),
  },
};

/** Each entry by itself, so that all it needs to start is one file. What it imports later stays apart. */
async function bundle(name, path, { output, ...options } = {}) {
  const result = await build({
    input: { [name]: path },
    platform: 'node',
    external,
    resolve: { alias: { cosmiconfig: resolve('src/no-config.ts') } },
    ...options,
    output: { dir: 'dist', comments: { jsdoc: false }, ...output },
  });
  return result.output;
}

async function bundleProcess(name, { path, flagSets }) {
  const chunks = await bundle(name, path, {
    transform: { define: { 'import.meta': 'importMeta' } },
    external: external.filter((one) => !BUNDLED_DECODERS.includes(one)),
    plugins: [importThroughLoader, pgOnNode, ...bundleDecoders],
    output: {
      format: 'cjs',
      entryFileNames: '[name].cjs',
      chunkFileNames: `${name}-[name]-[hash].cjs`,
      codeSplitting: { groups: [{ name: 'core', tags: ['$initial'] }] },
    },
  });
  const paths = chunks
    .filter(({ code }) => code.length >= SMALLEST_CACHED)
    .map(({ fileName }) => join('dist', fileName))
    // start/train.cjs makes this one.
    .filter((chunk) => !chunk.includes('main-core'));
  for (const flags of flagSets)
    execFileSync(process.execPath, [...flags, 'start/compile.cjs', ...paths]);
  return chunks;
}

rmSync('dist', { recursive: true, force: true });
// Processes and threads are started by file name, beside the module that starts them.
const chunks = await bundle('segment-worker', '../../packages/data/dist/node/segment-worker.js');
chunks.push(
  ...(await bundle(
    'iscc-tile-worker',
    '../../packages/extractor-image/dist/node/heic/iscc-tile-worker.js',
  )),
);
for (const [name, entry] of Object.entries(PROCESSES)) {
  chunks.push(...(await bundleProcess(name, entry)));
}
for (const name of ['load.cjs', 'child.cjs']) copyFileSync(join('start', name), join('dist', name));
const modules = chunks.flatMap((chunk) => chunk.moduleIds ?? []);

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

// Any plain text will do.
execFileSync(process.execPath, ['start/train.cjs', 'dist/THIRD-PARTY-LICENSES.txt']);
