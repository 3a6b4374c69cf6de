/** Registers many works, all or none. */
import type { Pool } from '@iscc-kit/batch';
import { realPath } from '@iscc-kit/batch/internal/paths';
import { IsccError } from '@iscc-kit/codec';
import { checkArray, checkOptions } from '@iscc-kit/codec/check';
import { readSettingsOf } from 'iscc-kit';
import { checkReading, READ_SETTINGS, type ReadSettings } from '../../common/reading.ts';
import type { Catalog } from '../catalog.ts';
import type { Entry } from '../entry.ts';
import { needsAnswer, registerAll } from '../register.ts';
import { storeOf } from '../revise.ts';
import type { Match } from '../search/whole.ts';
import { readEntry } from '../sync/reading.ts';
import type { Work } from './read.ts';

export interface WorksOptions extends ReadSettings {
  pool: Pool;
  onProgress?: ((progress: { path: string; done: number; total: number }) => void) | undefined;
}

export interface WorkOutcome {
  readonly work: Work;
  /** As it is stored, if all were. */
  readonly entry?: Entry;
  /** The other entries with an equal or near Meta-Code, the nearest first. */
  readonly collisions?: readonly Match[];
  /** Why this work stops them all. */
  readonly error?: IsccError;
}

/** The entry for a work: its file's record with the work's fields, under the profile that its path has. */
export async function entryFor(
  catalog: Catalog,
  work: Work,
  options: WorksOptions,
): Promise<Entry> {
  const { given: earlier, profile } =
    (await catalog.get(realPath(work.path), options.edition)) ?? {};
  const given = { name: earlier?.name, description: earlier?.description, ...work.given };
  const reading = { profile, ...readSettingsOf(options), given };
  return { ...work.own, ...(await readEntry(options.pool, work.path, reading)) };
}

async function readAll(catalog: Catalog, works: readonly Work[], options: WorksOptions) {
  const outcomes: WorkOutcome[] = [];
  const paths = new Map<string, Work>();
  const queue = works.entries();
  let done = 0;
  async function read(work: Work): Promise<Entry> {
    if (work.error) throw work.error;
    const path = realPath(work.path);
    const first = paths.get(path) ?? paths.set(path, work).get(path);
    if (first === work) return entryFor(catalog, work, options);
    throw new IsccError(
      'INVALID_ARGUMENT',
      `Its file is ${first?.row ? `in row ${first.row} too` : 'named twice'}.`,
    );
  }
  async function readOn() {
    for (const [at, work] of queue) {
      try {
        outcomes[at] = { work, entry: await read(work) };
      } catch (error) {
        if (!(error instanceof IsccError)) throw error;
        outcomes[at] = { work, error };
      }
      options.onProgress?.({ path: work.path, done: ++done, total: works.length });
    }
  }
  await Promise.all(Array.from({ length: options.pool.jobs }, readOn));
  return outcomes;
}

const collisionWith = ({ entry }: Match) =>
  new IsccError(
    'INVALID_ARGUMENT',
    `Its Meta-Code is that of ${entry.path}, which has other content.`,
    {
      remedy: 'Give it a description that tells it apart, or say that it is the same work',
    },
  );

/** Gives an outcome for each work. If any has an error, nothing is stored. Near titles stop nothing. */
export async function registerWorks(
  catalog: Catalog,
  works: readonly Work[],
  options: WorksOptions,
): Promise<WorkOutcome[]> {
  checkArray('works', works);
  checkOptions(options, [...READ_SETTINGS, 'pool', 'onProgress']);
  await checkReading(options);
  const read = await readAll(catalog, works, options);
  const good = read.flatMap(({ work, entry }) => (entry ? { work, entry } : []));
  const sameWorks = new Set(good.flatMap(({ work, entry }) => (work.isSameWork ? entry.path : [])));
  const errors = new Map(
    read.flatMap(({ work, error }) => (error ? [[work, error] as const] : [])),
  );
  function isSettled(collision: Match, entry: Entry, at: number): boolean {
    const isAnswered = sameWorks.has(entry.path) || sameWorks.has(collision.entry.path);
    if (isAnswered || !needsAnswer(collision, entry)) return true;
    errors.set(good[at]!.work, collisionWith(collision));
    return false;
  }
  // Beside bad rows the others are still tried, so that one run names all faults.
  const entries = good.map(({ entry }) => entry);
  const results = await registerAll(storeOf(catalog), entries, isSettled, {
    isTrial: errors.size > 0,
  });
  const collisions = new Map(good.map(({ work }, at) => [work, results[at]!.collisions]));

  const outcomes = [];
  for (const { work, entry } of read) {
    const stored =
      entry && errors.size === 0 ? await catalog.get(entry.path, entry.edition) : undefined;
    outcomes.push({
      work,
      entry: stored as Entry | undefined,
      collisions: collisions.get(work),
      error: errors.get(work),
    });
  }
  return outcomes;
}
