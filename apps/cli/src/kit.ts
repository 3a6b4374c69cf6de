import { createIscc, IsccError, namedPlugins, type IdentifyOptions, type Kit } from 'iscc-kit';
import { BUNDLED } from './bundled.ts';
import { UsageError } from './terminal.ts';

export async function loadKit(plugins: readonly string[] = []): Promise<Kit> {
  return createIscc({ plugins: [...BUNDLED, ...(await namedPlugins(plugins))] });
}

export const hasThirdParty = (kit: Kit) => kit.plugins.some((plugin) => !BUNDLED.includes(plugin));

/** Tries the options on an empty file, so that a wrong one is one error and not one a file. */
export async function checkOptions(kit: Kit, options: IdentifyOptions): Promise<void> {
  if (Object.values(options).every((value) => value === undefined)) return;
  try {
    await kit.identify(new Uint8Array(), { filename: 'x', ...options, strict: false });
  } catch (error) {
    if (!(error instanceof IsccError) || error.code !== 'INVALID_ARGUMENT') throw error;
    throw new UsageError(error.message.replace(/^x: /, ''));
  }
}
