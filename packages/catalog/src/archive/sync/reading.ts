/** From a file to its item. */
import type { Outcome } from '@iscc-kit/batch';
import { realPath, splitPart, toSource } from '@iscc-kit/batch/internal/paths';
import { checkOptions, invalidArgument } from '@iscc-kit/codec/check';
import type { IdentifyOptions, IsccRecord, Kit, Plugin } from 'iscc-kit';
import { createWarning } from '@iscc-kit/registry';
import { thinned } from '@iscc-kit/prints';
import { type Entry, toItem, type Item } from '../entry.ts';
import { checkPath } from '../../match/checks.ts';
import { shownIn, withValues } from '../given/fields.ts';
import { withGiven } from '../given/given.ts';
import { codeTitle, loadTitleCoders } from '../given/title.ts';
import { insideFor, profileFor, readerOf, type Cause, type DueOptions } from './rules.ts';
import { stampOf } from './stamp.ts';
import {
  matchingOptions,
  READ_SETTINGS,
  WITH_PASSAGES,
  type ReadSettings,
} from '../../common/reading.ts';
import { failureOf } from '../failure.ts';
import type { Key } from '../dossier.ts';

export type Earlier = Pick<Entry, 'readBy' | 'readAs' | 'profile' | 'lookedInside'>;

export interface ReadPlan {
  readonly options: IdentifyOptions;
  readonly isInside: boolean;
  itemOf(outcome: Outcome<IsccRecord>): Item;
}

/** What holds when a file is read again. How it was read holds only if that is done unasked. */
export function carriedOver(earlier: Item | undefined, cause: Cause): Earlier {
  const readAs = cause === 'revised' && !earlier?.error ? earlier?.readAs : undefined;
  const { readBy, profile, lookedInside } = earlier ?? {};
  return { readBy, readAs, profile, lookedInside };
}

export const entryOf = ({ path, edition }: Key, record: IsccRecord, plugins: readonly Plugin[]) =>
  thinned<Entry>({
    path,
    ...record,
    edition,
    fromFile: shownIn({ ...record, edition }),
    readBy: readerOf(plugins, record.mediatype),
  });

/** Call it just before the file is read. It takes the stamp, so a later change shows next time. */
export function planReading(
  { plugins }: Pick<Kit, 'plugins'>,
  file: string,
  settings: ReadSettings & Pick<DueOptions, 'inside'>,
  earlier: Earlier = {},
): ReadPlan {
  const { readBy, readAs: before } = earlier;
  const profile = profileFor(earlier, settings.profile);
  const { edition = 'iso', mediaType = before?.mediaType, encoding = before?.encoding } = settings;
  const readAs = (mediaType ?? encoding) === undefined ? undefined : { mediaType, encoding };
  const stamp = stampOf(file);
  const { modified } = typeof stamp === 'string' ? {} : stamp;
  const inside = insideFor(earlier, settings);
  return {
    options: {
      ...matchingOptions({ ...settings, ...readAs, ...inside, profile }),
      ...(edition === 'iso' && { ...WITH_PASSAGES, prints: 'entry' }),
    },
    isInside: inside !== undefined,
    itemOf({ path, result, error }) {
      const item = error
        ? { ...failureOf({ path, edition }, error), readBy, ...(profile && { profile }) }
        : { ...entryOf({ path, edition }, result, plugins), modified, readAs };
      return inside ? { ...item, lookedInside: inside } : item;
    },
  };
}

const OVERRULED = createWarning(
  'METADATA_SKIPPED',
  "The description is not in the Meta-Code, as the file's embedded meta field takes its place.",
);

/** The entry that `syncFolders` would make of a file, for `put` or `register`. `kit` may be a pool. */
export async function readEntry(
  kit: Pick<Kit, 'plugins' | 'identify'>,
  file: string,
  options: ReadSettings & Pick<Item, 'given'> = {},
): Promise<Entry> {
  checkPath(file);
  checkOptions(options, [...READ_SETTINGS, 'given']);
  await loadTitleCoders();
  const path = realPath(file);
  const reading = planReading(kit, path, options);
  const result = await kit.identify(toSource(path), reading.options);
  const { part } = splitPart(path) ?? {};
  const item = { ...reading.itemOf({ path, result }), ...(part && { part }) };
  const entry = toItem({ ...item, given: options.given }) as Entry;
  const { name, description, meta } = entry.given ?? {};
  if (typeof name === 'string' && !codeTitle(entry, { name }))
    throw invalidArgument('name', 'a text with a visible character', name);
  if (description && entry.meta && !meta) entry.warnings = [...(entry.warnings ?? []), OVERRULED];
  return withGiven(entry, withValues(entry.given));
}
