/** The files of a tree in the order of IEP-0017, which is not that of `walk`. */
import { throwIfAborted } from '@iscc-kit/codec/check';
import { unreadable } from './file-errors.ts';
import {
  descend,
  IGNORE_FILE,
  isIgnored,
  readPatterns,
  rulesOf,
  type Scope,
} from './ignore-rules.ts';
import { garbledName, listFolder, type Listed } from './list-folder.ts';
import { SIDECAR_SUFFIX, toFsPath, insideOf } from './paths.ts';

function rankOf({ name, isFolder }: Listed): number {
  if (isFolder) return 2;
  return name.startsWith('.') && name.endsWith('ignore') ? 0 : 1;
}

/** The sort is stable, so names with the same NFC stay in the order of their bytes. */
function inTreeOrder(entries: readonly Listed[]): Listed[] {
  return entries
    .map((entry) => ({ entry, key: Buffer.from(toFsPath(entry.name.normalize('NFC'))) }))
    .sort((a, b) => rankOf(a.entry) - rankOf(b.entry) || Buffer.compare(a.key, b.key))
    .map(({ entry }) => entry);
}

const failsFor = (path: string, what: 'file' | 'folder') => (cause: unknown) => {
  throw unreadable(path, what, cause);
};

/** What can't be listed is thrown, since a tree without it would have another sum. */
export async function* walkTree(
  folder: string,
  options: { ignoreFile?: string; signal?: AbortSignal } = {},
  outer: readonly Scope[] = [],
): AsyncGenerator<string, void, void> {
  const { ignoreFile = IGNORE_FILE, signal } = options;
  throwIfAborted(signal);
  const inside = insideOf(folder);
  const listed = await listFolder(inside).catch(failsFor(folder, 'folder'));
  const entries = listed.filter(({ isSpecial }) => !isSpecial);
  const scopes = [...outer];
  if (entries.some(({ name, isFolder }) => !isFolder && name === ignoreFile)) {
    const path = inside + ignoreFile;
    const patterns = await readPatterns(path).catch(failsFor(path, 'file'));
    scopes.push({ rules: await rulesOf(patterns.map((one) => one.normalize('NFC'))), prefix: '' });
  }

  for (const { name, isFolder, isGarbled } of inTreeOrder(entries)) {
    const step = name.normalize('NFC');
    // Only a folder above can leave out an ignore file.
    const deciding = name === ignoreFile ? outer : scopes;
    if (isIgnored(deciding, isFolder ? `${step}/` : step)) continue;
    const path = inside + name;
    if (isGarbled) throw garbledName(path);
    if (isFolder) yield* walkTree(path, options, descend(scopes, step));
    else if (!name.endsWith(SIDECAR_SUFFIX)) yield path;
  }
}
