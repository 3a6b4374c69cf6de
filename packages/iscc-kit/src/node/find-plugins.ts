import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { IsccError } from '@iscc-kit/codec';
import { isObject, messageOf } from '@iscc-kit/codec/check';
import type { Plugin } from '@iscc-kit/registry';
import { FIRST_PARTY } from '../first-party.ts';

/** A CommonJS bundle has an empty `import.meta`. */
const ownFile = () => import.meta.url ?? __filename;

const isBundled = () => !/\/node\/find-plugins\.[jt]s$/.test(ownFile());

/** Loads a first-party package, or gives undefined if it isn't installed. */
async function importIfInstalled(name: string): Promise<unknown> {
  try {
    const manifest = `${name}/package.json`;
    if (typeof import.meta.resolve === 'function') import.meta.resolve(manifest);
    else createRequire(ownFile()).resolve(manifest);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ERR_MODULE_NOT_FOUND' || code === 'MODULE_NOT_FOUND') return undefined;
    throw error;
  }
  return import(name);
}

/** CommonJS that was compiled from `export default` has it one level further down. */
function defaultOf(module: unknown): unknown {
  const value = (module as { default?: unknown }).default;
  return isObject(value) && 'default' in value && !('kind' in value) ? value.default : value;
}

/** The plugins that a module gives as its default export: one, or an array. */
async function load(name: string, importModule: () => Promise<unknown>): Promise<Plugin[]> {
  const module = await importModule().catch((cause: unknown) => {
    const message = `The plugin ${name} can't be loaded: ${messageOf(cause).split('\n')[0]}`;
    throw new IsccError('PLUGIN_FAILED', message, { cause });
  });
  if (module === undefined) return [];
  const plugins = [defaultOf(module)].flat();
  if (
    plugins.length === 0 ||
    !plugins.every((plugin) => isObject(plugin) && typeof plugin.name === 'string')
  ) {
    const message = `The default export of ${name} is not a plugin, which is an object with a name.`;
    throw new IsccError('PLUGIN_FAILED', message);
  }
  return plugins as Plugin[];
}

/** As an `import` in `folder` would find it, or else a `require`. */
async function locate(specifier: string, folder: string): Promise<string> {
  const parent = pathToFileURL(join(folder, '/')).href;
  const { resolve: resolveImport } = await import('import-meta-resolve');
  try {
    return resolveImport(specifier, parent);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_PACKAGE_PATH_NOT_EXPORTED') throw error;
    return pathToFileURL(createRequire(parent).resolve(specifier)).href;
  }
}

/** The main entry of the package in `folder`. With `exports`, a package can import its own name. */
async function entryOf(folder: string): Promise<string> {
  const require = createRequire(join(folder, '/'));
  const { name, exports } = require('./package.json') as { name?: string; exports?: unknown };
  return name && exports ? locate(name, folder) : pathToFileURL(require.resolve('./')).href;
}

/** A file, a package's folder or a package's name. */
function loadNamed(name: string, folder: string): Promise<Plugin[]> {
  return load(name, async () => {
    const path = resolve(folder, name);
    if (/\.[cm]?[jt]s$/.test(name) && existsSync(path)) return import(pathToFileURL(path).href);
    const isPath = name.startsWith('.') || isAbsolute(name);
    const isPackageFolder = isPath && existsSync(join(path, 'package.json'));
    return import(await (isPackageFolder ? entryOf(path) : locate(name, folder)));
  });
}

function nearestManifest(folder: string): string | undefined {
  const path = join(folder, 'package.json');
  if (existsSync(path)) return path;
  return dirname(folder) === folder ? undefined : nearestManifest(dirname(folder));
}

function namesIn(manifest: string): string[] {
  const refuse = (reason: string, cause?: unknown) =>
    new IsccError('PLUGIN_FAILED', `The plugins in ${manifest} can't be read: ${reason}`, {
      cause,
    });
  let settings: unknown;
  try {
    const text = readFileSync(manifest, 'utf8').trim();
    // Any folder can hold a package.json, and a broken one that says nothing to us is just a file.
    if (!text.includes('"iscc"')) return [];
    settings = (JSON.parse(text) as { iscc?: unknown }).iscc ?? {};
  } catch (cause) {
    throw refuse(messageOf(cause), cause);
  }
  const names = isObject(settings) ? (settings.plugins ?? []) : undefined;
  if (Array.isArray(names) && names.every((name) => typeof name === 'string')) return names;
  throw refuse('"iscc" must look like { "plugins": ["a-package", "./a-file.js"] }');
}

/** One at a time: jest's module loader fails on imports that overlap. */
export async function installedPlugins(named: readonly Plugin[] = []): Promise<Plugin[]> {
  const found: Plugin[] = [];
  for (const { name } of FIRST_PARTY)
    found.push(...(await load(name, () => importIfInstalled(name))));
  if (isBundled() && ![...found, ...named].some(({ kind }) => kind === 'unit')) {
    const message =
      "This program is bundled, so it can't look for plugins. Import them, and use createIscc({ plugins }).";
    throw new IsccError('UNSUPPORTED', message);
  }
  return found;
}

export async function namedPlugins(more: readonly (string | Plugin)[]): Promise<Plugin[]> {
  const folder = process.cwd();
  const manifest = nearestManifest(folder);
  const named = manifest ? namesIn(manifest) : [];
  const found: Plugin[][] = [];
  for (const name of named) found.push(await loadNamed(name, dirname(manifest ?? folder)));
  for (const one of more)
    found.push(typeof one === 'string' ? await loadNamed(one, folder) : [one]);
  // A plugin that is named twice keeps its later place, where it wins.
  return [...new Set(found.flat().reverse())].reverse();
}
