/** Looks at files in a pool. */
import { randomUUID } from 'node:crypto';
import { isAbsolute, sep } from 'node:path';
import type { Pool } from '@iscc-kit/batch';
import { toSource } from '@iscc-kit/batch/internal/paths';
import type { Look } from '@iscc-kit/look';
import lookTask, { type RoundOrder } from '@iscc-kit/look/task';
import { readSettingsOf } from 'iscc-kit';
import type { ReadSettings } from '../common/reading.ts';

/** `resolve` would shorten `..`, which is wrong behind a linked folder. */
const absolute = (path: string) => (isAbsolute(path) ? path : process.cwd() + sep + path);

/** The workers read each file anew for a round, and keep it for that round's further calls. */
export function startRound(pool: Pool, reading: ReadSettings, signal?: AbortSignal) {
  const common = { ...readSettingsOf(reading), round: randomUUID(), signal };
  const waiting: (() => void)[] = [];
  let running = 0;

  async function askAbout(path: string, order: RoundOrder) {
    // Each worker has one call running and one waiting. With no more, the pool's other callers get their turn.
    if (running++ >= 2 * pool.jobs) await new Promise<void>((go) => waiting.push(go));
    try {
      const outcomes = pool.runAll(lookTask, [{ path: absolute(path) }], {
        ...common,
        ...order,
      });
      const [outcome] = [(await outcomes.next()).value, await outcomes.return()];
      if (outcome!.error) throw outcome!.error;
      return outcome!.result;
    } finally {
      running--;
      waiting.shift()?.();
    }
  }

  return {
    lookAt: (ask: 'same' | 'differences', a: string, b: string) => {
      const first = toSource(absolute(a));
      const against = typeof first === 'string' ? first : { href: first.href };
      return askAbout(b, { ask, against }) as Promise<Look>;
    },
    digestAt: (path: string) => askAbout(path, { ask: 'digest' }) as Promise<string | undefined>,
  };
}
