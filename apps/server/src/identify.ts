import { createIscc, type IdentifyOptions, type IsccRecord } from 'iscc-kit';
import { withoutPaths } from './errors.ts';
import type { Settings } from './settings.ts';

const NO_PLUGINS = createIscc({ plugins: [] });

/** Tries the options on an empty file, so that a wrong one is refused before the upload. */
export async function checkOptions(options: IdentifyOptions): Promise<void> {
  await NO_PLUGINS.identify(new Uint8Array(), { ...options, strict: false });
}

/** As in iscc-web, a record has features unless they are declined, and those count bytes. */
export function withDefaults(
  asked: IdentifyOptions,
  { profile, limits }: Settings,
): IdentifyOptions {
  const isIso = (asked.edition ?? 'iso') === 'iso';
  return { ...(isIso && { granular: true, byteOffsets: true, profile }), ...asked, limits };
}

/** A decoder's words in a warning may hold the path of the upload's copy. */
export function forStrangers(record: IsccRecord): IsccRecord {
  const warnings = record.warnings?.map((one) => ({ ...one, message: withoutPaths(one.message) }));
  const parts = (record.parts as unknown as IsccRecord[] | undefined)?.map(forStrangers);
  return { ...record, warnings, parts: parts as never };
}
