/** The files that follow from the list of plugins. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { EXTRACTORS, OTHER_EXTERNALS, UNITS } from './list.js';

const HEADER = '// Made by `npm run plugins` from tooling/first-party/list.js.\n';

const packageOf = ({ name }) => `@iscc-kit/${name}`;
const variableOf = ({ name }) => name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase());
const mapOf = (plugins, valueOf) =>
  Object.fromEntries(plugins.map((one) => [packageOf(one), valueOf(one)]));
const sorted = (map) =>
  Object.fromEntries(Object.entries(map).toSorted(([a], [b]) => (a < b ? -1 : 1)));
const lines = (items, lineOf) => items.map((item) => `${lineOf(item)}\n`).join('');

function facadeList(units, extractors) {
  return `${HEADER}
export const UNITS = {
${lines(units, ({ name, provides }) => `  ${name}: '${provides}',`)}};

export const EXTRACTORS = [
${lines(extractors, (one) => `  { name: '${packageOf(one)}', provides: '${one.provides}', types: ${one.types}${one.onlyParts ? ', onlyParts: true' : ''} },`)}];
`;
}

function commandList(plugins) {
  return `${HEADER}${lines(plugins, (one) => `import ${variableOf(one)} from '${packageOf(one)}';`)}import type { Plugin } from 'iscc-kit';

/** The plugins that come with the command. */
export const BUNDLED: readonly Plugin[] = [
${lines(plugins, (one) => `  ${variableOf(one)},`)}];
`;
}

/** Each at the version that its own package names. An optional peer is optional for the command. */
function externalsOf(owners, manifestOf) {
  const [dependencies, optionalDependencies] = [{}, {}];
  for (const { name, external = [] } of owners) {
    const own = manifestOf(`packages/${name}`);
    for (const library of external) {
      const optional = own.optionalDependencies?.[library] ?? own.peerDependencies?.[library];
      const version = optional ?? own.dependencies?.[library];
      if (!version) throw new Error(`packages/${name} doesn't depend on ${library}.`);
      (optional ? optionalDependencies : dependencies)[library] = version;
    }
  }
  return { dependencies: sorted(dependencies), optionalDependencies: sorted(optionalDependencies) };
}

/** The text of each file, by its path from `root`. */
export function derive(root, { units = UNITS, extractors = EXTRACTORS } = {}) {
  const manifestOf = (folder) =>
    JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'));
  const all = [...units, ...extractors];
  const inCommand = all.filter((one) => one.inCommand !== false);
  const externals = externalsOf([...inCommand, ...OTHER_EXTERNALS], manifestOf);

  function manifestWith(folder, linked, more) {
    const manifest = manifestOf(folder);
    const others = Object.entries(manifest.devDependencies).filter(
      ([name]) => !all.some((one) => packageOf(one) === name),
    );
    const devDependencies = sorted({
      ...Object.fromEntries(others),
      ...mapOf(linked, () => 'workspace:*'),
    });
    return `${JSON.stringify({ ...manifest, devDependencies, ...more }, null, 2)}\n`;
  }

  return {
    'packages/iscc-kit/src/first-party-list.ts': facadeList(units, extractors),
    'apps/cli/src/bundled.ts': commandList(inCommand),
    'packages/iscc-kit/package.json': manifestWith('packages/iscc-kit', all, {
      peerDependencies: sorted(mapOf(all, () => '>=0.1.0')),
      peerDependenciesMeta: sorted(mapOf(all, () => ({ optional: true }))),
    }),
    'apps/cli/package.json': manifestWith('apps/cli', inCommand, externals),
    'tooling/conformance/package.json': manifestWith('tooling/conformance', all),
    // A git install is an install of the root.
    'package.json': manifestWith('.', [], externals),
  };
}
