/** How a file on disk stands to its item in a catalog. */
import { statSync } from 'node:fs';
import type { CatalogEdition, Entry, Failure, Item } from '@iscc-kit/catalog';
import type { Warning } from 'iscc-kit';
import type { ReadFlags } from '../flags.ts';
import { toFsPath } from '../paths.ts';
import type { Outcome, TaskOptions } from '../pool/task.ts';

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

/** The warnings that installing something would cure. */
export const lacksOf = (warnings: readonly Warning[] = []) =>
  warnings.filter(({ code }) => code === 'PLUGIN_MISSING' || code === 'TOOL_MISSING');

/** Whether the flags answer a doubt that the entry was made with. */
const isCorrected = ({ warnings = [], mediatype }: Entry, { encoding, mediaType }: ReadFlags) =>
  Boolean(encoding && warnings.some(({ code }) => code === 'ENCODING_GUESSED')) ||
  Boolean(mediaType && mediaType !== mediatype);

/** A failure or a poorer code is never current, since its cause may have been put right. */
export function isCurrent(
  item: Item | undefined,
  stamp: ReturnType<typeof stampOf>,
  flags: ReadFlags,
): boolean {
  if (!item || item.error || typeof stamp === 'string' || lacksOf(item.warnings).length > 0)
    return false;
  if (isCorrected(item, flags)) return false;
  return item.modified === stamp.modified && item.filesize === Number(stamp.size);
}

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
  { path, edition, modified, given }: Reading,
  { result, error }: Outcome<'identify'>,
): Item {
  return error ? { path, edition, error, given } : { path, ...result, edition, modified, given };
}

/** An item for printing: its passages are many, and of use only to the catalog. */
export const withoutFeatures = (item: Item) => ({ ...item, features: undefined });

export const reasonOf = ({ path, error }: Failure) => error.message.replace(`${path}: `, '');
