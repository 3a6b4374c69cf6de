import type { Task } from '../work/messages.ts';
import type { Run } from './use-task.ts';
import { ActButton } from './act-button.tsx';

/** A task without a result. */
export function Pending({ run, doing }: { run: Run<Task>; doing: string }) {
  const isWorking = run.is === 'working';
  return (
    <div class="row pending">
      {isWorking && (
        <div class="progress">
          <span>{doing}…</span>
          {run.step?.phase === 'look' ? (
            <progress key="known" max={100} value={run.step.percent} aria-label={doing} />
          ) : (
            <progress key="unknown" aria-label={doing} />
          )}
        </div>
      )}
      {run.is === 'cancelled' && <p class="notice">Cancelled. There is no result.</p>}
      {run.is === 'failed' && (
        <p class="notice error" role="alert">
          <strong>There is no result.</strong> {run.reason}
        </p>
      )}
      <ActButton
        key="act"
        label={isWorking ? 'Cancel' : 'Try again'}
        onAct={isWorking ? run.cancel : run.retry}
      />
    </div>
  );
}
