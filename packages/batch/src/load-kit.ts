import { createIscc, findPlugins, namedPlugins, type Kit, type Plugin } from 'iscc-kit';

/** The kit of a pool, and of each of its workers. A bundled program brings the plugins that it can't look for. */
export async function loadKit(names: readonly string[], bundled?: readonly Plugin[]): Promise<Kit> {
  const plugins = bundled ? [...bundled, ...(await namedPlugins(names))] : await findPlugins(names);
  return createIscc({ plugins });
}
