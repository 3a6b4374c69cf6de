import type { ChildProcess } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { constants, setPriority } from 'node:os';
import { setTimeout } from 'node:timers/promises';

const NICE = constants.priority.PRIORITY_BELOW_NORMAL;

/** Linux takes one change of a session's priority in a tenth of a second, from all unprivileged processes together. */
const PAUSE_MILLISECONDS = 150;

/** Linux may share the cores out by session first, and a worker has one of its own. */
async function lowerSession(child: ChildProcess): Promise<void> {
  while (child.exitCode === null && child.signalCode === null) {
    try {
      return await writeFile(`/proc/${child.pid}/autogroup`, String(NICE));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return;
      await setTimeout(PAUSE_MILLISECONDS, undefined, { ref: false });
    }
  }
}

/** Where the system refuses, the worker only keeps its priority. */
export function lowerPriority(child: ChildProcess): void {
  if (child.pid === undefined) return;
  try {
    setPriority(child.pid, NICE);
  } catch {
    return;
  }
  if (process.platform === 'linux') void lowerSession(child);
}
