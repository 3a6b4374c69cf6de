/** What `add` has to do, found without reading any file. */
import { readdirSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Catalog, CatalogEdition, Item } from '@iscc-kit/catalog';
import { realPath, toFsPath } from '../paths.ts';
import { fail, showStatus, warn } from '../terminal.ts';
import { isKind, walk } from '../walk.ts';
import { isCurrent, isRegistered, refuseStdin, stampOf, type Means } from './files.ts';

export interface Survey {
  /** By path, with what is known of the file's last reading. */
  readonly due: Map<string, { isNew: boolean; given?: Item['given'] }>;
  readonly unchanged: Set<string>;
  readonly vanished: Set<string>;
}

interface Flags extends Means {
  catalog: string;
  edition: CatalogEdition;
  force?: boolean;
}

/** An empty folder that had more entries than this is taken for a disk that isn't mounted. */
const FEW = 10;

function nearestFolder(path: string): string {
  const folder = dirname(path);
  return folder === path || isKind(folder, 'isDirectory') ? folder : nearestFolder(folder);
}

function isEmpty(folder: string): boolean {
  try {
    return readdirSync(toFsPath(folder)).length === 0;
  } catch {
    return true;
  }
}

/** Of the entries whose files are gone, those that can go without a loss that reading again wouldn't mend. */
function safeToDrop(gone: readonly Pick<Item, 'path' | 'given'>[]): string[] {
  const keep = (path: string, reason: string) => {
    warn(path, [{ message: `${reason} To drop that, use "iscc catalog remove".` }]);
    return [];
  };
  const byFolder = new Map<string, string[]>();
  for (const { path, given } of gone) {
    const folder = nearestFolder(path);
    if (isRegistered({ given })) keep(path, 'The file is gone, and its registered title is kept.');
    else if (!byFolder.get(folder)?.push(path)) byFolder.set(folder, [path]);
  }
  return [...byFolder].flatMap(([folder, paths]) =>
    paths.length > FEW && isEmpty(folder)
      ? keep(folder, `The folder is empty, so its ${paths.length} entries are kept.`)
      : paths,
  );
}

async function surveyRoot(
  catalog: Catalog,
  root: string,
  flags: Flags,
  result: Survey,
): Promise<void> {
  const { edition } = flags;
  const ownFile = realPath(flags.catalog);
  const known = new Map<string, { current: boolean; isNew: boolean; given?: Item['given'] }>();
  const gone: Pick<Item, 'path' | 'given'>[] = [];
  for await (const item of catalog.list({ path: root, edition })) {
    const stamp = stampOf(item.path);
    if (stamp === 'gone') gone.push({ path: item.path, given: item.given });
    else
      known.set(item.path, {
        current: isCurrent(item, stamp, flags),
        isNew: Boolean(item.error),
        given: item.given,
      });
  }

  let files = 0;
  for await (const { path, error } of walk([root])) {
    if (error) fail(error.message);
    if (error || path === ownFile || path === `${ownFile}-journal`) continue;
    if (++files % 500 === 0) showStatus(`Looking: ${files} files in ${root}`);
    const { current, ...earlier } = known.get(path) ?? { current: false, isNew: true };
    if (current && !flags.force) result.unchanged.add(path);
    else result.due.set(path, earlier);
  }

  for (const path of safeToDrop(gone)) result.vanished.add(path);
}

export async function survey(
  catalog: Catalog,
  paths: readonly string[],
  flags: Flags,
): Promise<Survey> {
  refuseStdin(paths);
  const result: Survey = { due: new Map(), unchanged: new Set(), vanished: new Set() };
  for (const path of paths) {
    if (isKind(path, 'isDirectory') || isKind(path, 'isFile'))
      await surveyRoot(catalog, realPath(path), flags, result);
    else fail(`${path}: There is no such file or folder. Any entries for it are kept.`);
  }
  return result;
}
