/**
 * Bundles the command with the workspace's packages. Node takes over a millisecond for each module
 * that it loads, and a small file needs some 150 of them.
 */
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const { dependencies, optionalDependencies } = readJson('package.json');

rmSync('dist', { recursive: true, force: true });
const { metafile } = await build({
  // Processes and threads are started by file name, beside the module that starts them.
  entryPoints: {
    main: 'src/main.ts',
    child: 'src/pool/child.ts',
    worker: '../../packages/extractor-pdf/dist/worker.js',
    'segment-worker': '../../packages/data/dist/node/segment-worker.js',
  },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  // What has native code or data files is a real dependency.
  external: Object.keys({ ...dependencies, ...optionalDependencies }),
  alias: { cosmiconfig: './src/queue/no-config.ts' },
  // CommonJS libraries require Node's own modules.
  banner: {
    js: "const require = process.getBuiltinModule('module').createRequire(import.meta.url);",
  },
  metafile: true,
  logLevel: 'warning',
});

function noticeOf(folder) {
  const { name, version, license } = readJson(join(folder, 'package.json'));
  const texts = readdirSync(folder)
    .filter((file) => /^(?:licen[cs]e|notice)/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8'));
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

const folders = Object.keys(metafile.inputs).flatMap(
  (path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [],
);
const notices = [...new Set(folders)].map(noticeOf).toSorted((a, b) => a.localeCompare(b));
writeFileSync('dist/THIRD-PARTY-LICENSES.txt', notices.join(`\n\n${'-'.repeat(80)}\n\n`));
