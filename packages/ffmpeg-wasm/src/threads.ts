/** Each run has a thread to itself. One that has ended well waits a while for the next. */
import { later, startThread } from '#host';
import type { FfmpegWasmSettings } from './contract.ts';
import type { Thread } from './messages.ts';

const IDLE_MILLISECONDS = 5000;

export function createThreads(settings: FfmpegWasmSettings) {
  const idle = new Map<Thread, () => void>();
  return {
    take(): Thread {
      const [thread, cancelStop] = [...idle].at(-1) ?? [startThread(settings)];
      cancelStop?.();
      idle.delete(thread);
      return thread;
    },
    giveBack(thread: Thread): void {
      const stop = () => {
        idle.delete(thread);
        thread.stop();
      };
      thread.rest();
      idle.set(thread, later(stop, IDLE_MILLISECONDS));
    },
  };
}
