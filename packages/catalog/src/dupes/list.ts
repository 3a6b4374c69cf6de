/** The files to search among, and what else in their folders bears on them. */
import { lstatSync } from 'node:fs';
import { walk, type Found } from '@iscc-kit/batch';
import { isKind, realPath, toFsPath, insideOf } from '@iscc-kit/batch/internal/paths';
import { invalidArgument, throwIfAborted } from '@iscc-kit/codec/check';
import type { Status } from '../match/groups/coded-file.ts';
import { entriesOf } from './place/entries.ts';
import { isVersionControlFile, managedKindOf, type ManagedKind } from './place/managed.ts';
import { isPage } from './place/pages.ts';
import { statusOf } from './status.ts';

export interface Listed extends Found {
  readonly real: string;
  /** Absent for what is no regular file. Reading it gives the reason. */
  readonly status?: Status;
}

/** A folder that wasn't searched, as its files belong to a program. */
export interface SkippedFolder {
  readonly path: string;
  readonly kind: ManagedKind;
}

export interface Listing {
  readonly files: Listed[];
  readonly skipped: SkippedFolder[];
  /** The real paths of the folders to keep. */
  readonly kept: readonly string[];
  /** These two count also where a pattern or their size leaves them out of `files`. */
  readonly links: string[];
  readonly pages: string[];
}

interface ListOptions {
  readonly keep: readonly string[];
  readonly exclude: readonly string[];
  readonly skip: readonly string[];
  readonly minSize: number;
  readonly signal?: AbortSignal;
}

const isLinkToFile = (path: string) =>
  isKind(path, 'isFile') && lstatSync(toFsPath(path), { bigint: true }).isSymbolicLink();

/** A file that two of the paths lead to is one file. As its own duplicate, someone might delete it. */
export async function listFiles(paths: readonly string[], options: ListOptions): Promise<Listing> {
  const { keep, exclude, minSize, signal } = options;
  // A misspelt folder would protect nothing.
  for (const folder of keep)
    if (!isKind(folder, 'isDirectory')) throw invalidArgument('keep', 'folders that exist', folder);
  const roots = [...paths, ...keep];
  const named = new Set(roots.map(realPath));
  const ownFiles = new Set(options.skip.map(realPath));
  const seen = new Set(ownFiles);
  const listing: Listing = {
    files: [],
    skipped: [],
    kept: keep.map(realPath),
    links: paths.filter(isLinkToFile),
    pages: paths.filter((path) => isPage(path) && isKind(path, 'isFile')),
  };

  /** Whether each folder is searched, by its real path. */
  const surveyed = new Map<string, boolean>();
  async function survey(folder: string, real: string): Promise<boolean> {
    const entries = await entriesOf(folder);
    const kind = named.has(real) ? undefined : managedKindOf(folder, entries);
    if (kind) listing.skipped.push({ path: folder, kind });
    for (const { name, isFolder, isLink } of kind ? [] : entries) {
      const path = insideOf(folder) + name;
      if (isLink) listing.links.push(path);
      if (
        !isFolder &&
        isPage(name) &&
        !ownFiles.has(insideOf(real) + name) &&
        isKind(path, 'isFile')
      )
        listing.pages.push(path);
    }
    return !kind;
  }

  for (const root of roots) {
    const realRoot = realPath(root);
    // The walk follows no link, so only its root needs resolving.
    const realOf = (path: string) =>
      path === root ? realRoot : insideOf(realRoot) + path.slice(insideOf(root).length);
    async function enter(folder: string): Promise<boolean> {
      const real = realOf(folder);
      if (!surveyed.has(real)) surveyed.set(real, await survey(folder, real));
      return surveyed.get(real)!;
    }
    for await (const { path, error } of walk([root], { exclude, enter })) {
      throwIfAborted(signal);
      const real = realOf(path);
      if (seen.has(real) || (isVersionControlFile(path) && !named.has(real))) continue;
      seen.add(real);
      const status = statusOf(path);
      if (!status || status.size >= minSize) listing.files.push({ path, error, real, status });
    }
  }
  return listing;
}
