/** Folders whose files belong to a program, which breaks if one of them goes. */
import { basename, sep } from 'node:path';
import type { FolderEntry } from './entries.ts';

export type ManagedKind = 'version control' | 'recycle bin' | 'packages' | 'bundle';

const anyOf = (patterns: string) => `(?:${patterns.trim().split(/\s+/).join('|')})`;
const named = (patterns: string) => new RegExp(`^${anyOf(patterns)}$`, 'i');

const VERSION_CONTROL = named(String.raw`\.git \.hg \.svn \.bzr \.jj \.sl \.pijul _darcs CVS`);

/** Snapshots and old versions expire as a bin's files do. Android marks a file in its bin by the name. */
const BIN = named(String.raw`
  \$recycle\.bin recycler recycled recycle\sbin [.#@]recycle \.?trash(?:es|-\d+)? \.dtrash \.trashed-\d+-.*
  network\strash\sfolder \.stversions \.dropbox\.cache [.#]snapshots? @recently-snapshot
`);

/** macOS shows these folders as one file. */
const BUNDLE = new RegExp(
  String.raw`^(?:iphoto|photo booth) library$|.\.${anyOf(`
    app appex bundle framework plugin kext xpc pkg dsym docset xcodeproj xcworkspace xcarchive xcassets playground
    photoslibrary photolibrary migratedphotolibrary aplibrary lrdata lrlibrary cocatalog
    musiclibrary tvlibrary imovielibrary fcpbundle theater logicx band
    pages numbers key rtfd textbundle scriv sparsebundle backupbundle vmwarevm pvm utm
  `)}$`,
  'i',
);

/** Repositories on a server, which can have any name: git's, and Subversion's. */
const REPOSITORY_SIGNS = [
  ['HEAD', 'objects', 'refs'],
  ['format', 'db', 'hooks'],
];

export function managedKindOf(
  folder: string,
  entries: readonly FolderEntry[],
): ManagedKind | undefined {
  const own = basename(folder);
  const has = (sign: string) => entries.some(({ name }) => name === sign);
  if (VERSION_CONTROL.test(own) || REPOSITORY_SIGNS.some((signs) => signs.every(has)))
    return 'version control';
  if (BIN.test(own)) return 'recycle bin';
  if (own === 'node_modules') return 'packages';
  return BUNDLE.test(own) ? 'bundle' : undefined;
}

/** In a submodule or a further work tree, a file of this name stands for the folder. */
export const isVersionControlFile = (path: string) => basename(path) === '.git';

export const isInBin = (path: string) => path.split(sep).some((step) => BIN.test(step));
