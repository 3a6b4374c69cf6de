/** What is due, what has vanished and what may replace an entry. Nothing here touches a disk or a database. */
import { extname } from 'node:path';
import { hasFeaturelessText, IsccError, unitOf } from '@iscc-kit/codec';
import { isThirdParty, type Plugin, type ReadSettings } from 'iscc-kit';
import { PASSAGE_FIELDS } from '@iscc-kit/prints';
import { sayTheSame } from '../dossier.ts';
import type { Entry, Item } from '../entry.ts';
import { isEmpty } from '../given/fields.ts';
import { hasGiven, isRegistered } from '../given/given.ts';
import { misfitsIn } from '../given/title.ts';
import { haveSameBytes } from '../same-bytes.ts';
import { isLasting, missingTools } from '../../common/reading.ts';

/** What the file system says of a path. */
export type Stamp = { readonly size: number; readonly modified: string } | 'gone' | 'unknown';

/** How files are read this time. */
export interface DueOptions extends ReadSettings {
  readonly plugins: readonly Plugin[];
  readonly force?: boolean;
  readonly inside?: boolean;
}

/** Without its plugin, a file could be read as plain text, and get a poorer code with no warning. */
export const missingPlugins = (
  needed: readonly (string | undefined)[],
  plugins: readonly Plugin[],
) => [...new Set(needed)].filter((name) => name && !plugins.some((plugin) => plugin.name === name));

const thirdPartyExtractors = (plugins: readonly Plugin[]) =>
  plugins.filter(isThirdParty).filter((plugin) => plugin.kind === 'extractor');

/** The third-party extractor that wins a media type. */
export const readerOf = (plugins: readonly Plugin[], mediaType = '') =>
  thirdPartyExtractors(plugins).findLast(({ mediaTypes }) => mediaTypes.includes(mediaType))?.name;

/** The media type that a file's extension stands for. */
export function typeByName(plugins: readonly Plugin[], path: string): string | undefined {
  const extension = extname(path).slice(1).toLowerCase();
  const owner = plugins
    .filter((plugin) => plugin.kind === 'extractor')
    .findLast(({ extensions = {} }) => Object.hasOwn(extensions, extension));
  return owner?.extensions?.[extension];
}

/** False where it can't be told, as on a machine whose disk isn't mounted. */
export function hasChanged({ modified, filesize }: Entry, stamp: Stamp): boolean {
  if (!modified || typeof stamp === 'string') return false;
  return modified !== stamp.modified || filesize !== stamp.size;
}

type Profiled = Pick<Item, 'profile'>;

/** The profile that is asked for, or else the one that the file has. Undefined is the default. */
export function profileFor(earlier: Profiled | undefined, asked: ReadSettings['profile']) {
  const profile = asked ?? earlier?.profile;
  return profile === 'default' ? undefined : profile;
}

/** How a file's parts are read, if they are. Once a file has been looked inside, it always is. */
export function insideFor(
  earlier: Pick<Item, 'lookedInside'>,
  now: Pick<DueOptions, 'inside' | 'textField'>,
) {
  if (!earlier.lookedInside && !now.inside) return undefined;
  const textField = now.textField ?? earlier.lookedInside?.textField;
  return textField === undefined ? {} : { textField };
}

function lacksParts(entry: Entry, now: DueOptions): boolean {
  const wanted = insideFor(entry, now);
  if (!wanted) return false;
  const { mark, parts, textField, filename = entry.filename, error } = entry.lookedInside ?? {};
  if (filename !== entry.filename) return true;
  return !mark || error !== undefined || (parts !== 0 && wanted.textField !== textField);
}

/** Whether a part is reason to read its file again. `mark` is that of the file's entry. */
export function isPartDue(part: Item, mark: string | undefined, plugins: readonly Plugin[]) {
  if (part.containerMark !== mark || mark === undefined) return !hasGiven(part);
  if (part.error) return !isLasting(part.error);
  return missingTools(part).length > 0 || isRevised(part, plugins) || lacksPrints(part);
}

/** Whether `next` has the codes of another profile than `earlier` stands for. */
export const changesProfile = (earlier: Item | undefined, next: Item) =>
  earlier !== undefined &&
  !next.error &&
  earlier.profile !== next.profile &&
  (!earlier.error || earlier.profile !== undefined);

/** An entry from before its clips, pieces or pages could be found. */
function lacksPrints(entry: Entry): boolean {
  if (entry.edition !== 'iso') return false;
  const hasCode = unitOf(entry, 'content') !== undefined;
  // One with `fromFile` has any timeline that its plugin gives.
  if (entry.mode === 'video') return hasCode && !entry.timeline && !entry.fromFile;
  if (entry.mode === 'audio') return hasCode && !entry.audioPrints;
  if (entry.mode === 'image') return hasCode && !entry.imagePrints;
  const mayBeScan = entry.mode === 'text' && (!hasCode || hasFeaturelessText(entry));
  return mayBeScan && !entry.imagePrints;
}

/** Whether an option or a plugin answers a doubt that the entry was made with. */
function isCorrected(entry: Entry, { plugins, encoding, mediaType }: DueOptions): boolean {
  if (encoding && entry.warnings?.some(({ code }) => code === 'ENCODING_GUESSED')) return true;
  if (mediaType) return mediaType !== entry.mediatype;
  if (entry.readBy) return false;
  const extension = extname(entry.path).slice(1).toLowerCase();
  const isClaimed = thirdPartyExtractors(plugins).some(({ extensions = {} }) =>
    Object.hasOwn(extensions, extension),
  );
  return isClaimed || Boolean(readerOf(plugins, entry.mediatype));
}

/** Whether its extractor has been corrected since, or a better one has come. An entry that names none has revision 1. */
function isRevised(entry: Entry, plugins: readonly Plugin[]): boolean {
  const { mediatype, extractor: earlier } = entry;
  const extractors = plugins.filter((plugin) => plugin.kind === 'extractor');
  const extension = extname(entry.path).slice(1).toLowerCase();
  const winner = extractors.findLast(({ mediaTypes, extensions = {} }) =>
    mediatype
      ? mediaTypes.includes(mediatype)
      : entry.filesize !== 0 && Object.hasOwn(extensions, extension),
  );
  if (!earlier) return (winner?.revision ?? 1) > 1;
  const own = extractors.findLast(({ name }) => name === earlier.name);
  return own !== undefined && ((own.revision ?? 1) > earlier.revision || (winner ?? own) !== own);
}

/**
 * - `new`: it has no entry, or only a failure.
 * - `modified`: its size or time is another, or isn't known.
 * - `corrected`: a tool, a plugin or an option may give a better code now, or another profile is asked for.
 * - `revised`: its extractor has changed, it lacks its prints or its parts, or an older release stored a title with the codes of another.
 */
export type Cause = 'new' | 'modified' | 'forced' | 'corrected' | 'revised';

/** Why a file has to be read, if it has. A failure, a poorer code or a corrupt file is always due, since its cause may have been put right. */
export function whyDue(
  earlier: Item | undefined,
  stamp: Stamp,
  now: DueOptions,
): Cause | undefined {
  if (!earlier || earlier.error) return 'new';
  if (now.force || earlier.verified?.status === 'corrupt') return 'forced';
  if (missingTools(earlier).length > 0 || isCorrected(earlier, now)) return 'corrected';
  if (profileFor(earlier, now.profile) !== earlier.profile) return 'corrected';
  if (isRevised(earlier, now.plugins) || lacksPrints(earlier)) return 'revised';
  if (lacksParts(earlier, now)) return 'revised';
  if (!earlier.fromFile && misfitsIn(earlier).length > 0) return 'revised';
  const isKnown = earlier.modified !== undefined && typeof stamp !== 'string';
  return isKnown && !hasChanged(earlier, stamp) ? undefined : 'modified';
}

type Bytes = Pick<Entry, 'units' | 'datahash' | 'tophash' | 'modified' | 'filesize'>;

/**
 * Other bytes under the same time, as a failing disk or a cut-off copy leaves them. Some programs keep the time as they
 * add tags, so a file that has grown counts only once a verification has found it.
 */
export function isCorrupt(
  earlier: (Bytes & Pick<Entry, 'verified'>) | undefined,
  found: Bytes,
): boolean {
  if (!earlier?.modified || earlier.modified !== found.modified) return false;
  const hasGrown = (found.filesize ?? 0) > (earlier.filesize ?? 0);
  const isSuspect = !hasGrown || earlier.verified?.status === 'corrupt';
  return isSuspect && haveSameBytes(earlier, found) === false;
}

export const corruption = (path: string) =>
  new IsccError(
    'FILE_CORRUPT',
    'Its bytes have changed, but not its time, so it may be corrupt. Its entry is kept.',
    { subject: path, remedy: 'Restore the file, or accept it', option: 'acceptCorrupt' },
  );

/** What to call it when an entry takes the place of another. */
export function statusOf(earlier: Item | undefined, next: Entry, cause: Cause | undefined) {
  if (!earlier || earlier.error) return 'added';
  if (!haveSameBytes(earlier, next) || changesProfile(earlier, next)) return 'changed';
  const hasGained = PASSAGE_FIELDS.some((field) => next[field] && !earlier[field]);
  if (sayTheSame(earlier, next)) return hasGained ? 'updated' : 'unchanged';
  return cause === 'corrected' ? 'changed' : 'updated';
}

/** Whether an entry is of no more use. One that holds what a user gave always is of use. */
export function isOutdated(earlier: Item | undefined, stamp: Stamp): boolean {
  if (!earlier || earlier.error) return false;
  return hasChanged(earlier, stamp) && !hasGiven(earlier);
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

/** An item whose file is gone. `given` has all that a user gave it. */
export interface Gone extends Pick<Item, 'path' | 'given'> {
  /** The folder that it was in or, where that is gone too, the highest one that is. */
  readonly folder: string;
  readonly folderIs: 'missing' | 'empty' | 'in use';
}

/** An empty folder that had more entries than this is taken for a disk that isn't mounted. */
const FEW = 10;

/** A file has vanished if it alone is gone. A whole folder that is gone may be a disk that isn't mounted. */
export function whatVanished(gone: readonly Gone[]) {
  const kept = gone
    .filter(isRegistered)
    .map(({ path }) => ({ path, reason: 'The file is gone, and its registered title is kept.' }));
  const byFolder = new Map<string, Gone[]>();
  for (const one of gone) {
    if (!isRegistered(one) && !byFolder.get(one.folder)?.push(one)) byFolder.set(one.folder, [one]);
  }
  const vanished = [...byFolder].flatMap(([path, entries]) => {
    const { length } = entries;
    const { folderIs } = entries[0]!;
    if (folderIs === 'in use' || (folderIs === 'empty' && length <= FEW)) {
      const isBare = ({ given = {} }: Gone) => isEmpty(given);
      for (const one of entries.filter((entry) => !isBare(entry)))
        kept.push({ path: one.path, reason: 'The file is gone, and its given fields are kept.' });
      return entries.filter(isBare).map((one) => one.path);
    }
    kept.push({
      path,
      reason: `The folder is ${folderIs}, so its ${length === 1 ? 'entry is' : `${length} entries are`} kept.`,
    });
    return [];
  });
  return { vanished, kept };
}

/** Of several gone files with a new file's bytes, the one that it most likely was: the longest end of the path in common. */
export function likeliestOrigin(path: string, origins: readonly string[]): string | undefined {
  const inCommon = (other: string) => {
    let count = 0;
    while (count < path.length && path.at(-1 - count) === other.at(-1 - count)) count++;
    return count;
  };
  return origins.toSorted((a, b) => inCommon(b) - inCommon(a))[0];
}
