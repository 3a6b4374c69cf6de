/** Looks at pairs of files in a pool. */
import { randomUUID } from 'node:crypto';
import { isAbsolute, sep } from 'node:path';
import type { Pool } from '@iscc-kit/batch';
import { toSource } from '@iscc-kit/batch/paths';
import { IsccError } from '@iscc-kit/codec';
import type { Look } from '@iscc-kit/look';
import lookTask, { LOOK_REVISION } from '@iscc-kit/look/task';
import type { ReadSettings } from '../sync/reading.ts';
import type { Context } from './context.ts';
import { statusOf } from './list.ts';
import type { ReadFile } from './read.ts';

type Question = 'same' | 'differences';

/** `resolve` would shorten `..`, which is wrong behind a linked folder. */
const absolute = (path: string) => (isAbsolute(path) ? path : process.cwd() + sep + path);

/** A function that looks at two paths. The workers read each file anew for it, and keep it for its further calls. */
export function startRound(
  pool: Pool,
  { mediaType, encoding, limits }: ReadSettings,
  signal?: AbortSignal,
) {
  const round = randomUUID();
  const waiting: (() => void)[] = [];
  let running = 0;

  return async (ask: Question, a: string, b: string): Promise<Look> => {
    // No more than the pool can work on, so that its other callers get their turn.
    if (running++ >= pool.jobs) await new Promise<void>((go) => waiting.push(go));
    try {
      const first = toSource(absolute(a));
      const against = typeof first === 'string' ? first : { href: first.href };
      const order = { ask, round, against, mediaType, encoding, limits, signal };
      const outcomes = pool.runAll(lookTask, [{ path: absolute(b) }], order);
      const [outcome] = [(await outcomes.next()).value, await outcomes.return()];
      if (outcome!.error) throw outcome!.error;
      return outcome!.result as Look;
    } finally {
      running--;
      waiting.shift()?.();
    }
  };
}

const unconfirmed = (type: 'other' | 'unchecked', summary: string): Look => ({
  isSame: false,
  differences: [{ type, summary }],
});

const isUnchanged = ({ path, status }: ReadFile) =>
  status !== undefined && statusOf(path)?.stamp === status.stamp;

export type Judge = (ask: Question, a: ReadFile, b: ReadFile) => Promise<Look>;

/** Whatever goes wrong in a look, the two files are only similar. */
export function createJudge({ pool, cache, reading, circumstances, signal }: Context): Judge {
  const lookAt = startRound(pool, reading, signal);
  return async (ask, a, b) => {
    if (!a.facts.mode || !b.facts.mode) return unconfirmed('other', 'some of the bytes');
    const key = [
      circumstances,
      LOOK_REVISION,
      ask,
      a.hash,
      a.facts.mediatype,
      b.hash,
      b.facts.mediatype,
    ];
    const known = cache.get(key) as Look | undefined;
    if (known) return known;
    if (!a.status || !b.status)
      return unconfirmed('unchecked', "not confirmed, as a pipe can't be read again");
    try {
      const look = await lookAt(ask, a.path, b.path);
      if (!isUnchanged(a) || !isUnchanged(b))
        return unconfirmed('unchecked', 'not confirmed, as a file has changed');
      // What couldn't be checked may be checked once a tool is installed.
      if (look.differences.every(({ type }) => type !== 'unchecked')) cache.put(key, look);
      return look;
    } catch (error) {
      if (!(error instanceof IsccError) || error.code === 'ABORTED') throw error;
      return unconfirmed('unchecked', `not confirmed: ${error.message}`);
    }
  };
}
