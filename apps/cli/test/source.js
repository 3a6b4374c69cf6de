import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'rolldown';

const inCli = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** Imports a module of `src/`. The command's build leaves only bundles. */
export async function importSource(path) {
  const file = inCli(`node_modules/.cache/tests/${path}.mjs`);
  await build({ input: inCli(`src/${path}`), external: /^[^./]/, output: { file } });
  return import(pathToFileURL(file).href);
}
