/** What `add` has to do, found without reading any file. */
import type { Catalog, CatalogEdition, Item } from '@iscc-kit/catalog';
import { realPath, STDIN } from '../paths.ts';
import { fail, showStatus, UsageError, warn } from '../terminal.ts';
import { isKind, walk } from '../walk.ts';
import { isCurrent, stampOf } from './files.ts';

export interface Survey {
  /** By path, with what is known of the file's last reading. */
  readonly due: Map<string, { isNew: boolean; given?: Item['given'] }>;
  readonly unchanged: Set<string>;
  readonly vanished: Set<string>;
}

interface Flags {
  catalog: string;
  edition: CatalogEdition;
  force?: boolean;
}

/** With more entries than this and no file at all, a folder is taken for a disk that isn't mounted. */
const FEW = 10;

async function surveyRoot(
  catalog: Catalog,
  root: string,
  flags: Flags,
  result: Survey,
): Promise<void> {
  const { edition } = flags;
  const ownFile = realPath(flags.catalog);
  const known = new Map<string, { current: boolean; isNew: boolean; given?: Item['given'] }>();
  const gone: string[] = [];
  for await (const item of catalog.list({ path: root, edition })) {
    const stamp = stampOf(item.path);
    if (stamp === 'gone') gone.push(item.path);
    else
      known.set(item.path, {
        current: isCurrent(item, stamp),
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

  if (files > 0 || gone.length <= FEW) return gone.forEach((path) => result.vanished.add(path));
  const message = `The folder is empty, so its ${gone.length} entries are kept. If the files are really gone, use "iscc catalog remove".`;
  warn(root, [{ message }]);
}

export async function survey(
  catalog: Catalog,
  paths: readonly string[],
  flags: Flags,
): Promise<Survey> {
  if (paths.includes(STDIN))
    throw new UsageError('A catalog holds files by their path, so it takes no standard input.');
  const result: Survey = { due: new Map(), unchanged: new Set(), vanished: new Set() };
  for (const path of paths) {
    if (isKind(path, 'isDirectory') || isKind(path, 'isFile'))
      await surveyRoot(catalog, realPath(path), flags, result);
    else fail(`${path}: There is no such file or folder. Any entries for it are kept.`);
  }
  return result;
}
