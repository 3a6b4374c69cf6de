/** Each bundler builds the files of `programs/` that lie in a project, as a user would call it. */
import { fileURLToPath } from 'node:url';
import { exec } from './project.js';

const program = (name) => fileURLToPath(new URL(`node_modules/.bin/${name}`, import.meta.url));
const NODE_ENTRIES = ['main.js', 'pool-worker.js'];

/** In an ES module, esbuild gives CommonJS libraries no way to Node's own modules. yaml and file-type need one. */
const REQUIRE = `import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);`;

const esbuild = (project, out, ...args) =>
  exec(project.folder, program('esbuild'), '--bundle', `--outdir=${out}`, ...args);

const esbuildForNode = (format, extension, ...more) => ({
  name: `esbuild (${format})`,
  extension,
  build(project, out, external) {
    const flags = ['--platform=node', `--format=${format}`, `--out-extension:.js=.${extension}`];
    esbuild(
      project,
      out,
      ...NODE_ENTRIES,
      ...flags,
      ...more,
      ...external.map((one) => `--external:${one}`),
    );
  },
});

function vite(project, config) {
  project.write('vite.config.mjs', `export default ${JSON.stringify(config)};`);
  exec(project.folder, program('vite'), 'build');
}

export const FOR_NODE = [
  esbuildForNode('esm', 'mjs', `--banner:js=${REQUIRE}`),
  esbuildForNode('cjs', 'cjs'),
  {
    name: 'Vite (SSR)',
    extension: 'mjs',
    build: (project, outDir, external) =>
      vite(project, {
        ssr: { noExternal: true, external },
        build: { ssr: true, outDir, rolldownOptions: { input: NODE_ENTRIES } },
      }),
  },
];

/** Each writes `page.js`. */
export const FOR_BROWSERS = {
  esbuild: (project, out, entry = 'page.js', ...more) =>
    esbuild(project, out, `page=${entry}`, '--format=esm', ...more),
  vite: (project, outDir, input = 'page.js') =>
    vite(project, {
      build: {
        outDir,
        rolldownOptions: { input, output: { entryFileNames: 'page.js' } },
      },
    }),
};
