/** What is due, what has vanished and what may replace an entry. Nothing here touches a disk or a database. */
import { extname } from 'node:path';
import type { Plugin, ReadOptions, Warning } from 'iscc-kit';
import type { Entry, Item } from '../entry.ts';

/** What the file system says of a path. */
export type Stamp = { readonly size: number; readonly modified: string } | 'gone' | 'unknown';

/** How files are read this time. */
export interface Circumstances extends Pick<ReadOptions, 'mediaType' | 'encoding'> {
  readonly plugins: readonly Plugin[];
  readonly force?: boolean;
}

/** Whether it has a title or an extra from the user, which no reading of the file would bring back. */
const isRegistered = ({ given }: Pick<Item, 'given'>) => Boolean(given?.name ?? given?.description);

/** The warnings that installing something would cure. */
export const missingTools = ({ warnings = [] }: { warnings?: readonly Warning[] }) =>
  warnings.filter(({ code }) => code === 'PLUGIN_MISSING' || code === 'TOOL_MISSING');

/** Without its plugin, a file could be read as plain text, and get a poorer code with no warning. */
export const missingPlugins = (
  needed: readonly (string | undefined)[],
  plugins: readonly Plugin[],
) => [...new Set(needed)].filter((name) => name && !plugins.some((plugin) => plugin.name === name));

export const thirdPartyOf = (plugins: readonly Plugin[]) =>
  plugins.filter(({ name }) => !name.startsWith('@iscc-kit/'));

const thirdPartyExtractors = (plugins: readonly Plugin[]) =>
  thirdPartyOf(plugins).filter((plugin) => plugin.kind === 'extractor');

/** The third-party extractor that wins a media type. */
export const readerOf = (plugins: readonly Plugin[], mediaType = '') =>
  thirdPartyExtractors(plugins).findLast(({ mediaTypes }) => mediaTypes.includes(mediaType))?.name;

/** False where it can't be told, as on a machine whose disk isn't mounted. */
function hasChanged({ modified, filesize }: Entry, stamp: Stamp): boolean {
  if (!modified || typeof stamp === 'string') return false;
  return modified !== stamp.modified || filesize !== stamp.size;
}

/** Whether an option or a plugin answers a doubt that the entry was made with. */
function isCorrected(entry: Entry, { plugins, encoding, mediaType }: Circumstances): boolean {
  if (encoding && entry.warnings?.some(({ code }) => code === 'ENCODING_GUESSED')) return true;
  if (mediaType) return mediaType !== entry.mediatype;
  if (entry.readBy) return false;
  const extension = extname(entry.path).slice(1).toLowerCase();
  const isClaimed = thirdPartyExtractors(plugins).some(({ extensions = {} }) =>
    Object.hasOwn(extensions, extension),
  );
  return isClaimed || Boolean(readerOf(plugins, entry.mediatype));
}

/** Whether a file has to be read. A failure or a poorer code is always due, since its cause may have been put right. */
export function isDue(earlier: Item | undefined, stamp: Stamp, now: Circumstances): boolean {
  if (now.force || !earlier || earlier.error) return true;
  if (!earlier.modified || typeof stamp === 'string') return true;
  return (
    hasChanged(earlier, stamp) || missingTools(earlier).length > 0 || isCorrected(earlier, now)
  );
}

/** Whether an entry is of no more use. A registered one always is of use, as it holds its title against others. */
export function isOutdated(earlier: Item | undefined, stamp: Stamp): boolean {
  if (!earlier || earlier.error || isRegistered(earlier)) return false;
  return hasChanged(earlier, stamp);
}

/** From worst to best: a failure, a code that lacks a unit for want of a tool, and a full code. */
const rankOf = (item: Item) => (item.error ? 0 : missingTools(item).length > 0 ? 1 : 2);

/** What is wrong with one machine must not cost the catalog an entry, so a worse item replaces only an outdated one. */
export function mayReplace(
  earlier: Item | undefined,
  next: Item,
  isEarlierOutdated: boolean,
): boolean {
  return !earlier || isEarlierOutdated || rankOf(next) >= rankOf(earlier);
}

/** An entry whose file is gone. */
export interface Gone extends Pick<Item, 'path' | 'given'> {
  /** The nearest folder above it that is still there. */
  readonly folder: string;
  readonly isFolderEmpty: boolean;
}

/** An empty folder that had more entries than this is taken for a disk that isn't mounted. */
const FEW = 10;

/** An entry has vanished if it can go without a loss that reading its file again wouldn't mend. */
export function whatVanished(gone: readonly Gone[]) {
  const kept = gone
    .filter(isRegistered)
    .map(({ path }) => ({ path, reason: 'The file is gone, and its registered title is kept.' }));
  const byFolder = new Map<string, Gone[]>();
  for (const one of gone) {
    if (!isRegistered(one) && !byFolder.get(one.folder)?.push(one)) byFolder.set(one.folder, [one]);
  }
  const vanished = [...byFolder].flatMap(([path, entries]) => {
    if (entries.length <= FEW || !entries[0]?.isFolderEmpty) return entries.map((one) => one.path);
    kept.push({ path, reason: `The folder is empty, so its ${entries.length} entries are kept.` });
    return [];
  });
  return { vanished, kept };
}
