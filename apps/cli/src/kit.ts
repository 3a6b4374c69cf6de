import { createIscc, IsccError, namedPlugins, type IdentifyOptions, type Kit } from 'iscc-kit';
import { BUNDLED } from './bundled.ts';
import { UsageError, reasonOf } from './terminal.ts';

export async function loadKit(plugins: readonly string[] = []): Promise<Kit> {
  return createIscc({ plugins: [...BUNDLED, ...(await namedPlugins(plugins))] });
}

export const hasThirdParty = (kit: Kit) => kit.plugins.some((plugin) => !BUNDLED.includes(plugin));

/** So that a wrong option is one error, and not one for each file. */
export async function checkOptions(kit: Kit, options: IdentifyOptions): Promise<void> {
  await kit.checkOptions(options).catch(asUsageError);
}

/** An argument that the library refuses came from a flag. */
export function asUsageError(error: unknown): never {
  const isUsage =
    error instanceof IsccError && error.code === 'INVALID_ARGUMENT' && !isSystemError(error.cause);
  throw isUsage ? new UsageError(reasonOf(error)) : error;
}

const isSystemError = (cause: unknown) => 'syscall' in Object(cause);
