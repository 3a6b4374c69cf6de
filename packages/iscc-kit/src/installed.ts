import { platform } from '#platform';
import { checkArray, checkObject } from '@iscc-kit/codec/check';
import type { Plugin } from '@iscc-kit/registry';
import { createIscc } from './kit.ts';
import type { IdentifyOptions } from './options.ts';
import type { IsccRecord, RecordWithParts } from './record.ts';
import type { Source } from './source/source.ts';

/**
 * Node only. The plugins that `"iscc": { "plugins": [...] }` names in the nearest package.json, then
 * `more`: plugins, package names or paths.
 */
export async function namedPlugins(more: readonly (string | Plugin)[] = []): Promise<Plugin[]> {
  checkArray('plugins', more);
  return platform.namedPlugins(more);
}

/** Node only. The installed first-party plugins, then `namedPlugins(more)`. */
export async function findPlugins(more: readonly (string | Plugin)[] = []): Promise<Plugin[]> {
  const named = await namedPlugins(more);
  const installed = await platform.installedPlugins(named);
  return [...installed.filter((plugin) => !named.includes(plugin)), ...named];
}

/** Node only. With the records of its parts nested in it. */
export function identify(
  source: Source,
  options: IdentifyOptions & { parts: true; plugins?: readonly (string | Plugin)[] | undefined },
): Promise<RecordWithParts>;
/** Node only. The ISCC of a file, with the plugins that `findPlugins` gives. */
export function identify(
  source: Source,
  options?: IdentifyOptions & { plugins?: readonly (string | Plugin)[] | undefined },
): Promise<IsccRecord>;
export async function identify(
  source: Source,
  options: IdentifyOptions & { plugins?: readonly (string | Plugin)[] | undefined } = {},
): Promise<IsccRecord | RecordWithParts> {
  checkObject('options', options);
  const { plugins, ...rest } = options;
  return createIscc({ plugins: await findPlugins(plugins) }).identify(source, rest);
}
