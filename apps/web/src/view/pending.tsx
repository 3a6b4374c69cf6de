import type { Task } from '../work/messages.ts';
import type { Run } from './use-task.ts';

/** A task without a result. One button serves to cancel and to try again, so that it keeps the focus. */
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
      <button key="act" type="button" onClick={isWorking ? run.cancel : run.retry}>
        {isWorking ? 'Cancel' : 'Try again'}
      </button>
    </div>
  );
}
