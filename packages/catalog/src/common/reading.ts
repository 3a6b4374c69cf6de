/** How the archive and the search for duplicates read files. */
import type { Pool } from '@iscc-kit/batch';
import { checkOneOf, invalidArgument } from '@iscc-kit/codec/check';
import { optionsIn, readSettingsOf } from 'iscc-kit';
import type { IdentifyOptions, ReadSettings as KitSettings, Warning } from 'iscc-kit';
import { CATALOG_EDITIONS, type CatalogEdition } from '../match/checks.ts';

export interface ReadSettings extends KitSettings {
  edition?: CatalogEdition | undefined;
}

export const BYTE_UNITS = ['data', 'instance'] as const;

export const READ_SETTINGS = optionsIn('reading');

/** The options of `identify` that give all that an edition has for matching. */
export function matchingOptions(settings: ReadSettings = {}): IdentifyOptions {
  const { edition = 'iso' } = settings;
  checkOneOf('edition', edition, CATALOG_EDITIONS);
  const longest = edition === 'iso' && { bits: 256, untrimmed: true };
  return { ...readSettingsOf(settings), edition, ...longest };
}

/** Passages add a tenth of a text's size to its entry, and an entry is handled as one string. */
export const WITH_PASSAGES = { granular: true, granularBytes: 2 ** 28, timeline: true };

export function checkPool(pool: Pool | undefined): void {
  if (typeof pool?.identifyAll !== 'function')
    throw invalidArgument('pool', 'a pool of @iscc-kit/batch', pool);
}

/** A wrong option is one error, and not a failure for each file. */
export async function checkReading(options: ReadSettings & { pool: Pool }): Promise<void> {
  checkPool(options.pool);
  await options.pool.checkOptions(matchingOptions(options));
}

/** The warnings that installing something would cure. */
export const missingTools = ({ warnings = [] }: { warnings?: readonly Warning[] }) =>
  warnings.filter(({ code }) => code === 'PLUGIN_MISSING' || code === 'TOOL_MISSING');

const LASTING = ['FILE_DAMAGED', 'FILE_ENCRYPTED', 'INVALID_ENCODING', 'UNSUPPORTED'];

/** Whether a failure is the file's. Any other may be the machine's, and is worth another try. */
export const isLasting = ({ code }: { code: string }) => LASTING.includes(code);
