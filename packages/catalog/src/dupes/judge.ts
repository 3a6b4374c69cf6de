/** Looks at pairs of files in a pool. */
import { randomUUID } from 'node:crypto';
import { isAbsolute, sep } from 'node:path';
import type { Pool } from '@iscc-kit/batch';
import { toSource } from '@iscc-kit/batch/internal/paths';
import type { Look } from '@iscc-kit/look';
import lookTask, { LOOK_REVISION } from '@iscc-kit/look/task';
import { readSettingsOf } from 'iscc-kit';
import type { ReadSettings } from '../common/reading.ts';
import type { CodedFile } from '../match/groups/coded-file.ts';
import type { DupesSettings } from './settings.ts';
import { unconfirmed, type Judge, type Question } from '../match/groups/asking.ts';
import { statusOf } from './status.ts';

/** `resolve` would shorten `..`, which is wrong behind a linked folder. */
const absolute = (path: string) => (isAbsolute(path) ? path : process.cwd() + sep + path);

/** A function that looks at two paths. The workers read each file anew for it, and keep it for its further calls. */
export function startRound(pool: Pool, reading: ReadSettings, signal?: AbortSignal) {
  const round = randomUUID();
  const waiting: (() => void)[] = [];
  let running = 0;

  return async (ask: Question, a: string, b: string): Promise<Look> => {
    // No more than the pool can work on, so that its other callers get their turn.
    if (running++ >= pool.jobs) await new Promise<void>((go) => waiting.push(go));
    try {
      const first = toSource(absolute(a));
      const against = typeof first === 'string' ? first : { href: first.href };
      const order = { ...readSettingsOf(reading), ask, round, against, signal };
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

const isUnchanged = ({ path, status }: Pick<CodedFile, 'path' | 'status'>) =>
  status !== undefined && statusOf(path)?.stamp === status.stamp;

/** Each look searches a part's file from its start. */
const isSlowToReach = ({ within }: CodedFile) =>
  within !== undefined && (within.parts > 2000 || (within.status?.size ?? 0) > 2 ** 30);

export function createJudge({ pool, cache, reading, cacheKey, signal }: DupesSettings): Judge {
  const lookAt = startRound(pool, reading, signal);
  return async (ask, a, b) => {
    const key = [
      cacheKey,
      LOOK_REVISION,
      ask,
      a.hash,
      a.facts.mediatype,
      b.hash,
      b.facts.mediatype,
    ];
    const known = cache.get(key) as Look | undefined;
    if (known) return known;
    const files = [a.within ?? a, b.within ?? b];
    if (isSlowToReach(a) || isSlowToReach(b))
      return unconfirmed('unchecked', 'not confirmed, as it is a part of a very large file');
    if (files.some(({ status }) => !status))
      return unconfirmed('unchecked', "not confirmed, as a pipe can't be read again");
    const look = await lookAt(ask, a.path, b.path);
    if (!files.every(isUnchanged))
      return unconfirmed('unchecked', 'not confirmed, as a file has changed');
    // What couldn't be checked may be checked once a tool is installed.
    if (look.differences.every(({ type }) => type !== 'unchecked')) cache.put(key, look);
    return look;
  };
}
