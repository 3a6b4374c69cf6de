import { setImmediate } from 'node:timers/promises';
import { createContext, Script } from 'node:vm';

const LONGEST_TIMEOUT = 2 ** 31 - 1;

const scope: { work?: () => unknown } = createContext({});
const call = new Script('work()');

/** Undefined if time runs out. A script's timeout is the one way to interrupt WebAssembly on this thread. */
export function runWithin<T>(milliseconds: number, work: () => T): { value: T } | undefined {
  if (milliseconds <= 0) return undefined;
  scope.work = work;
  try {
    const timeout = Math.ceil(Math.min(milliseconds, LONGEST_TIMEOUT));
    return { value: call.runInContext(scope, { timeout }) as T };
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
    throw error;
  } finally {
    scope.work = undefined;
  }
}

export const pause = (): Promise<void> => setImmediate();
