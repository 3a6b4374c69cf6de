/** How a file on disk stands to its item in a catalog. */
import { statSync } from 'node:fs';
import { extname } from 'node:path';
import type { CatalogEdition, Entry, Failure, Item } from '@iscc-kit/catalog';
import type { Kit, Warning } from 'iscc-kit';
import type { ReadFlags } from '../flags.ts';
import { thirdPartyOf } from '../kit.ts';
import { STDIN, toFsPath } from '../paths.ts';
import type { Outcome, TaskOptions } from '../pool/task.ts';
import { UsageError } from '../terminal.ts';

/** Passages add a tenth of a text's size to its entry, and an entry is handled as one string. */
const LARGEST_WITH_PASSAGES = 256n * 2n ** 20n;

export interface Stamp {
  readonly size: bigint;
  readonly modified: string;
}

/** `gone` only where the system says so. A file that can't be reached may still be there. */
export function stampOf(path: string): Stamp | 'gone' | 'unknown' {
  try {
    const stats = statSync(toFsPath(path), { bigint: true });
    return stats.isDirectory() ? 'gone' : { size: stats.size, modified: String(stats.mtimeNs) };
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    return code === 'ENOENT' || code === 'ENOTDIR' ? 'gone' : 'unknown';
  }
}

export function refuseStdin(paths: readonly string[]): void {
  if (!paths.includes(STDIN)) return;
  throw new UsageError('A catalog holds files by their path, so it takes no standard input.');
}

/** Whether it has a title or an extra from the user, which no reading of the file would bring back. */
export const isRegistered = ({ given }: Pick<Item, 'given'>) =>
  Boolean(given?.name ?? given?.description);

/** The warnings that installing something would cure. */
export const lacksOf = (warnings: readonly Warning[] = []) =>
  warnings.filter(({ code }) => code === 'PLUGIN_MISSING' || code === 'TOOL_MISSING');

/** The third-party extractor that wins a media type. */
const readerOf = (kit: Kit, mediaType = '') =>
  thirdPartyOf(kit).findLast(
    (one) => one.kind === 'extractor' && one.mediaTypes.includes(mediaType),
  )?.name;

/** How files are read this time. */
export interface Means extends ReadFlags {
  readonly kit: Kit;
}

/** Whether a flag or a plugin answers a doubt that the entry was made with. */
function isCorrected(
  { path, warnings = [], mediatype, readBy }: Entry,
  { kit, encoding, mediaType }: Means,
): boolean {
  if (encoding && warnings.some(({ code }) => code === 'ENCODING_GUESSED')) return true;
  if (mediaType) return mediaType !== mediatype;
  const extension = extname(path).slice(1).toLowerCase();
  const byName = thirdPartyOf(kit).some(
    (one) => one.kind === 'extractor' && Object.hasOwn(one.extensions ?? {}, extension),
  );
  return !readBy && (byName || Boolean(readerOf(kit, mediatype)));
}

/** False where it can't be told, as on a machine whose disk isn't mounted. */
function hasChanged({ modified, filesize }: Entry, stamp: ReturnType<typeof stampOf>): boolean {
  if (!modified || typeof stamp === 'string') return false;
  return modified !== stamp.modified || filesize !== Number(stamp.size);
}

/** A failure or a poorer code is never current, since its cause may have been put right. */
export function isCurrent(
  item: Item | undefined,
  stamp: ReturnType<typeof stampOf>,
  means: Means,
): boolean {
  if (!item?.modified || item.error || typeof stamp === 'string') return false;
  return (
    !hasChanged(item, stamp) && lacksOf(item.warnings).length === 0 && !isCorrected(item, means)
  );
}

/** Whether a failure may take an entry's place. A registered one stays, as it holds its title against others. */
export const isOutdated = (item: Item | undefined, stamp: ReturnType<typeof stampOf>) =>
  Boolean(item && !item.error && !isRegistered(item) && hasChanged(item, stamp));

/** Without its plugin, a file could be read as plain text, and get a poorer code with no warning. */
export const isLoaded = (kit: Kit, name?: string) =>
  !name || kit.plugins.some((plugin) => plugin.name === name);

/** A file that is about to be read. The stamp is taken first, so a later change shows next time. */
export interface Reading {
  readonly path: string;
  readonly edition: CatalogEdition;
  readonly modified?: string;
  readonly given?: Item['given'];
  readonly options: TaskOptions;
}

export function readingOf(path: string, edition: CatalogEdition, given?: Item['given']): Reading {
  const stamp = stampOf(path);
  const { size = 0n, modified } = typeof stamp === 'string' ? {} : stamp;
  const granular = edition === 'iso' && size <= LARGEST_WITH_PASSAGES;
  return {
    path,
    edition,
    modified,
    given,
    options: { name: given?.name, description: given?.description, granular },
  };
}

export function itemOf(
  kit: Kit,
  { path, edition, modified, given }: Reading,
  { result, error }: Outcome<'identify'>,
): Item {
  if (error) return { path, edition, error, given };
  return { path, ...result, edition, modified, given, readBy: readerOf(kit, result.mediatype) };
}

/** An item for printing: its passages are many, and of use only to the catalog. */
export const withoutFeatures = (item: Item) => ({ ...item, features: undefined });

export const reasonOf = ({ path, error }: Failure) => error.message.replace(`${path}: `, '');
