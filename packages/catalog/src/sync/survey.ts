/** What a sync has to do, found without reading any file. */
import { readdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { walk } from '@iscc-kit/batch';
import { isKind, realPath, toFsPath } from '@iscc-kit/batch/paths';
import { IsccError } from '@iscc-kit/codec';
import { throwIfAborted } from '@iscc-kit/codec/check';
import type { Catalog } from '../catalog.ts';
import type { CatalogEdition } from '../entry.ts';
import type { SyncEvent, SyncProgress } from './events.ts';
import type { Earlier } from './reading.ts';
import { isDue, whatVanished, type Circumstances, type Gone } from './rules.ts';
import { stampOf } from './stamp.ts';

export type Due = Earlier & { readonly isNew: boolean };

export interface Survey {
  readonly due: Map<string, Due>;
  readonly unchanged: Set<string>;
  readonly vanished: Set<string>;
}

interface Terms extends Circumstances {
  readonly edition: CatalogEdition;
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: SyncProgress) => void;
}

/** After so many files, progress is told and other work gets a turn. */
const STRIDE = 500;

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

/** How the catalog's items below `root` stand to their files. */
async function itemsBelow(catalog: Catalog, root: string, terms: Terms) {
  const known = new Map<string, Due | 'current'>();
  const gone: Gone[] = [];
  const emptiness = new Map<string, boolean>();
  for await (const item of catalog.list({ path: root, edition: terms.edition })) {
    const { path, given, readBy } = item;
    const stamp = stampOf(path);
    if (stamp === 'gone') {
      const folder = nearestFolder(path);
      if (!emptiness.has(folder)) emptiness.set(folder, isEmpty(folder));
      gone.push({ path, given, folder, isFolderEmpty: emptiness.get(folder)! });
    } else {
      known.set(
        path,
        isDue(item, stamp, terms) ? { isNew: Boolean(item.error), given, readBy } : 'current',
      );
    }
    if ((known.size + gone.length) % STRIDE === 0) await setImmediate();
    throwIfAborted(terms.signal);
  }
  return { known, gone };
}

async function* surveyRoot(
  catalog: Catalog,
  root: string,
  terms: Terms,
  survey: Survey,
): AsyncGenerator<SyncEvent> {
  const { known, gone } = await itemsBelow(catalog, root, terms);
  const ownFiles = new Set(catalog.files);
  let done = 0;
  for await (const { path, error } of walk([root])) {
    throwIfAborted(terms.signal);
    if (error) yield { status: 'unreachable', path, error };
    if (error || ownFiles.has(path)) continue;
    if (++done % STRIDE === 0) terms.onProgress?.({ phase: 'looking', path: root, done });
    const state = known.get(path) ?? { isNew: true };
    if (state === 'current') survey.unchanged.add(path);
    else survey.due.set(path, state);
  }

  const { vanished, kept } = whatVanished(gone);
  for (const one of kept) yield { status: 'kept', ...one };
  for (const path of vanished) survey.vanished.add(path);
}

export async function* survey(
  catalog: Catalog,
  paths: readonly string[],
  terms: Terms,
): AsyncGenerator<SyncEvent, Survey> {
  const found: Survey = { due: new Map(), unchanged: new Set(), vanished: new Set() };
  for (const path of paths) {
    if (isKind(path, 'isDirectory') || isKind(path, 'isFile')) {
      yield* surveyRoot(catalog, realPath(path), terms, found);
    } else {
      const message = `${path}: There is no such file or folder. Any entries for it are kept.`;
      yield { status: 'unreachable', path, error: new IsccError('FILE_NOT_FOUND', message) };
    }
  }
  return found;
}
