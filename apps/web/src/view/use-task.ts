import { useEffect, useState } from 'preact/hooks';
import type { Order, Results, Step, Task } from '../work/messages.ts';
import { submit } from '../work/pool.ts';

type Progress<T extends Task> =
  | { is: 'working'; step?: Step }
  | { is: 'done'; result: Results[T] }
  | { is: 'failed'; reason: string }
  | { is: 'cancelled' };

export type Run<T extends Task> = Progress<T> & { cancel: () => void; retry: () => void };

/** Has a worker carry out one order while the component is shown. For another order, give the component another key. */
export function useTask<T extends Task>(makeOrder: () => Order<T> & { task: T }): Run<T> {
  const [progress, setProgress] = useState<Progress<T>>({ is: 'working' });
  const isWorking = progress.is === 'working';
  useEffect(() => {
    if (!isWorking) return undefined;
    return submit<T>(makeOrder(), (report) => {
      if ('step' in report) setProgress({ is: 'working', step: report.step });
      else if ('result' in report) setProgress({ is: 'done', result: report.result });
      else setProgress({ is: 'failed', reason: report.failure });
    });
  }, [isWorking]);
  return {
    ...progress,
    cancel: () => setProgress({ is: 'cancelled' }),
    retry: () => setProgress({ is: 'working' }),
  };
}
