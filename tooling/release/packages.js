import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../setup/ensure.js';

export const readManifest = (folder) =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** The manifests of the packages that are published, each with its `folder`. */
export function publishedPackages(workspace = root) {
  return ['packages', 'apps']
    .flatMap((group) =>
      readdirSync(join(workspace, group)).map((name) => join(workspace, group, name)),
    )
    .filter((folder) => existsSync(join(folder, 'package.json')))
    .map((folder) => ({ ...readManifest(folder), folder }))
    .filter((manifest) => !manifest.private);
}

export const tarballName = ({ name, version }) =>
  `${name.replace('@', '').replace('/', '-')}-${version}.tgz`;

/** `names` and every package of ours that they depend on, the dependencies first. */
export function withDependencies(names, all = publishedPackages()) {
  const found = new Set();
  const visit = (manifest) => {
    for (const one of all) if (manifest.dependencies?.[one.name]) visit(one);
    found.add(manifest);
  };
  for (const name of names) {
    const manifest = all.find((one) => one.name === name || one.name === `@iscc-kit/${name}`);
    if (!manifest) throw new Error(`There is no package ${name}.`);
    visit(manifest);
  }
  return [...found];
}
