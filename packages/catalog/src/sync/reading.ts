/** From a file to its item. */
import { extname } from 'node:path';
import type { Outcome, Pool } from '@iscc-kit/batch';
import { realPath, toSource } from '@iscc-kit/batch/paths';
import { checkOneOf, checkOptions, invalidArgument } from '@iscc-kit/codec/check';
import {
  createIscc,
  type IdentifyOptions,
  type IsccRecord,
  type Kit,
  type ReadOptions,
  type Warning,
} from 'iscc-kit';
import { thinned } from '../clips/timeline.ts';
import {
  CATALOG_EDITIONS,
  checkPath,
  type CatalogEdition,
  type Entry,
  toItem,
  type Item,
} from '../entry.ts';
import { shownIn, withValues } from '../given/fields.ts';
import { withGiven } from '../given/given.ts';
import { codeTitle } from '../given/title.ts';
import { profileFor, readerOf, type Cause } from './rules.ts';
import { stampOf } from './stamp.ts';

export interface ReadSettings extends Pick<
  ReadOptions,
  'mediaType' | 'encoding' | 'profile' | 'limits'
> {
  /** `iso` by default. */
  edition?: CatalogEdition;
}

export const READ_SETTINGS = ['edition', 'mediaType', 'encoding', 'profile', 'limits'];

/** The options of `identify` that give all that an edition has for matching. */
export function matchingOptions(settings: ReadSettings = {}): IdentifyOptions {
  const { edition = 'iso', mediaType, encoding, profile, limits } = settings;
  checkOneOf('edition', edition, CATALOG_EDITIONS);
  const longest = edition === 'iso' && { bits: 256, untrimmed: true };
  return { edition, ...longest, mediaType, encoding, profile, limits };
}

export function checkPool(pool: Pool | undefined): void {
  if (typeof pool?.identifyAll !== 'function')
    throw invalidArgument('pool', 'a pool of @iscc-kit/batch', pool);
}

/** A wrong option is one error, and not a failure for each file. */
export async function checkReading(options: ReadSettings & { pool: Pool }): Promise<void> {
  checkPool(options.pool);
  await createIscc({ plugins: [] }).identify(new Uint8Array(), matchingOptions(options));
}

/** Passages add a tenth of a text's size to its entry, and an entry is handled as one string. */
const LARGEST_WITH_PASSAGES = 2 ** 28;

/** As far as that shows without reading it. A film that doesn't show gets its scenes from the next sync. */
function seemsVideo(plugins: Kit['plugins'], file: string, mediaType?: string): boolean {
  const extension = extname(file).slice(1).toLowerCase();
  const claims = plugins.map(
    (plugin) => plugin.kind === 'extractor' && plugin.extensions?.[extension],
  );
  return (mediaType ? [mediaType] : claims).some((type) => String(type).startsWith('video/'));
}

export type Earlier = Pick<Entry, 'readBy' | 'readAs' | 'profile' | 'mode'>;

export interface Reading {
  readonly options: IdentifyOptions;
  itemOf(outcome: Outcome<IsccRecord>): Item;
}

/** What holds when a file is read again. How it was read holds only if that is done unasked. */
export function carriedOver(earlier: Item | undefined, cause: Cause): Earlier {
  const readAs = cause === 'revised' && !earlier?.error ? earlier?.readAs : undefined;
  const { readBy, profile } = earlier ?? {};
  return { readBy, readAs, profile, mode: earlier?.error ? undefined : earlier?.mode };
}

/** The options of `identify` that give a file's hash in an edition. No plugin reads this type, so nothing is decoded. */
export const hashingOptions = (edition: CatalogEdition): IdentifyOptions => ({
  ...matchingOptions({ edition }),
  mediaType: 'application/x.iscc-bytes',
});

/** Call it just before the file is read. It takes the stamp, so a later change shows next time. */
export function planReading(
  { plugins }: Pick<Kit, 'plugins'>,
  file: string,
  settings: ReadSettings,
  earlier: Earlier = {},
): Reading {
  const { readBy, readAs: before, mode } = earlier;
  const profile = profileFor(earlier, settings.profile);
  const { edition = 'iso', mediaType = before?.mediaType, encoding = before?.encoding } = settings;
  const readAs = (mediaType ?? encoding) === undefined ? undefined : { mediaType, encoding };
  const stamp = stampOf(file);
  const { size = 0, modified } = typeof stamp === 'string' ? {} : stamp;
  const granular =
    edition === 'iso' &&
    (size <= LARGEST_WITH_PASSAGES || mode === 'video' || seemsVideo(plugins, file, mediaType));
  return {
    options: {
      ...matchingOptions({ ...settings, ...readAs, profile }),
      granular,
      timeline: granular,
    },
    itemOf({ path, result, error }) {
      if (error)
        return {
          path,
          edition,
          error: { code: error.code, message: error.message },
          readBy,
          ...(profile && { profile }),
        };
      return thinned<Entry>({
        path,
        ...result,
        edition,
        modified,
        fromFile: shownIn({ ...result, edition }),
        readAs,
        readBy: readerOf(plugins, result.mediatype),
      });
    },
  };
}

const OVERRULED: Warning = {
  code: 'METADATA_SKIPPED',
  message:
    "The description is not in the Meta-Code, as the file's embedded meta field takes its place.",
};

/** The entry that `syncFolders` would make of a file, for `put` or `register`. `kit` may be a pool. */
export async function readEntry(
  kit: Pick<Kit, 'plugins' | 'identify'>,
  file: string,
  options: ReadSettings & Pick<Item, 'given'> = {},
): Promise<Entry> {
  checkPath(file);
  checkOptions(options, [...READ_SETTINGS, 'given']);
  const path = realPath(file);
  const reading = planReading(kit, path, options);
  const result = await kit.identify(toSource(path), reading.options);
  const entry = toItem({ ...reading.itemOf({ path, result }), given: options.given }) as Entry;
  const { name, description, meta } = entry.given ?? {};
  if (typeof name === 'string' && !codeTitle(entry, { name }))
    throw invalidArgument('name', 'a text with a visible character', name);
  if (description && entry.meta && !meta) entry.warnings = [...(entry.warnings ?? []), OVERRULED];
  return withGiven(entry, withValues(entry.given));
}
