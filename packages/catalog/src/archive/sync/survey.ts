/** What a sync has to do, found without reading any file. */
import { setImmediate } from 'node:timers/promises';
import { walk } from '@iscc-kit/batch';
import { isKind, realPath, splitPart } from '@iscc-kit/batch/internal/paths';
import { IsccError } from '@iscc-kit/codec';
import { throwIfAborted } from '@iscc-kit/codec/check';
import { fileOf, lastGoodIn, type Dossier } from '../dossier.ts';
import type { Item } from '../entry.ts';
import { atStakeIn } from '../given/given.ts';
import { rangesAt } from '../rows.ts';
import { scan } from '../scan.ts';
import type { SyncEvent } from './events.ts';
import { carriedOver, type Earlier } from './reading.ts';
import { hasChanged, insideFor, isPartDue, whyDue, type Cause } from './rules.ts';
import { stampOf } from './stamp.ts';
import type { SyncSettings } from './settings.ts';
import { dossierAt } from '../revise.ts';

/** The size and time of a path's last good entry. */
interface Recorded {
  readonly size?: number;
  readonly modified?: string;
}

export interface Due extends Earlier, Recorded {
  readonly path: string;
  readonly cause: Cause;
  /** It has an entry with another size or time, or with no time. */
  readonly isTouched?: boolean;
  readonly hasDueParts?: true;
}

export interface Survey {
  readonly due: Map<string, Due>;
  readonly unchanged: Set<string>;
  /** Those that have moved are taken out as that is found. */
  readonly gone: Map<string, Pick<Item, 'given'> & Recorded>;
  /** For a folder that files have moved to, the one that they came from. */
  readonly movedFolders: Map<string, string>;
  /** Whether a new file could be one that the catalog knows under another path. */
  mayHaveMoves: boolean;
}

/** After so many files, progress is told and other work gets a turn. */
const STRIDE = 500;

/** How the catalog's items below `root` stand to their files. */
async function itemsBelow(root: string, settings: SyncSettings, survey: Survey) {
  const known = new Map<string, (Due | { cause?: undefined }) & Pick<Item, 'given'> & Recorded>();
  function note(dossier: Dossier, current: Item, hasDueParts?: true) {
    const { path } = dossier;
    const stamp = stampOf(path);
    const cause = whyDue(current, stamp, settings) ?? (hasDueParts && 'revised');
    const { filesize: size, modified } = lastGoodIn(dossier) ?? {};
    if (!cause) return void known.set(path, { size, modified });
    const isTouched = !current.error && (!current.modified || hasChanged(current, stamp));
    const given = atStakeIn(current);
    const lookedInside = insideFor(current, {
      ...settings,
      inside: hasDueParts ?? settings.inside,
    });
    known.set(path, {
      path,
      cause,
      given,
      size,
      modified,
      isTouched,
      ...carriedOver(current, cause),
      lookedInside,
      hasDueParts,
    });
  }

  const { store, edition, plugins } = settings;
  /** The file of the last part. */
  let file: Dossier | undefined;
  let count = 0;
  for await (const dossier of scan(store, { path: root, edition })) {
    const [{ current }, path] = [dossier, fileOf(dossier)];
    if (path === dossier.path) {
      if (current) note(dossier, current);
      else survey.mayHaveMoves = true;
    } else if (current) {
      if (file?.path !== path) file = await dossierAt(store, { path, edition });
      if (file.current && isPartDue(current, file.current.lookedInside?.mark, plugins))
        note(file, file.current, true);
    }
    if (++count % STRIDE === 0) await setImmediate();
    throwIfAborted(settings.signal);
  }
  return known;
}

async function hasItemsOutside(root: string, { store }: SyncSettings): Promise<boolean> {
  const { from, to } = rangesAt(root).at(-1)!;
  const [before, after] = [
    await store.read({ from: '', to: from }, 1),
    await store.read({ from: to! }, 1),
  ];
  return before.length + after.length > 0;
}

async function* surveyRoot(
  root: string,
  ownFiles: readonly string[],
  settings: SyncSettings,
  survey: Survey,
): AsyncGenerator<SyncEvent> {
  const unseen = await itemsBelow(root, settings, survey);
  let done = 0;
  for await (const { path, error } of walk([root])) {
    throwIfAborted(settings.signal);
    if (error) yield { status: 'unreachable', path, error };
    if (error || ownFiles.includes(path)) continue;
    if (++done % STRIDE === 0) settings.onProgress?.({ phase: 'looking', path: root, done });
    const state = unseen.get(path) ?? { path, cause: 'new', lookedInside: insideFor({}, settings) };
    unseen.delete(path);
    if (state.cause) survey.due.set(path, state);
    else survey.unchanged.add(path);
  }

  // The walk also passes over files that are ignored or can't be reached.
  for (const [path, { given, size, modified }] of unseen)
    if (settings.whereabouts.isGone(path)) survey.gone.set(path, { given, size, modified });
  survey.mayHaveMoves ||= survey.gone.size > 0 || (await hasItemsOutside(root, settings));
}

export async function* survey(
  paths: readonly string[],
  ownFiles: readonly string[],
  settings: SyncSettings,
): AsyncGenerator<SyncEvent, Survey> {
  const found: Survey = {
    due: new Map(),
    unchanged: new Set(),
    gone: new Map(),
    movedFolders: new Map(),
    mayHaveMoves: false,
  };
  for (const path of paths) {
    const split = splitPart(path);
    // A part is kept only with its file.
    if (split)
      yield* surveyRoot(realPath(split.file), ownFiles, { ...settings, inside: true }, found);
    else if (isKind(path, 'isDirectory') || isKind(path, 'isFile')) {
      yield* surveyRoot(realPath(path), ownFiles, settings, found);
    } else {
      const reason = 'There is no such file or folder. Any entries for it are kept.';
      yield {
        status: 'unreachable',
        path,
        error: new IsccError('FILE_NOT_FOUND', reason, { subject: path }),
      };
    }
  }
  return found;
}
