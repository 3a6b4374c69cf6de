/** The parts of a file, from a worker to its caller. */
import { IsccError } from '@iscc-kit/codec';
import { abortError } from '@iscc-kit/codec/check';
import { partPath, type PartOutcome, type Source } from 'iscc-kit';
import { Backlog } from './backlog.ts';
import { checkCallOptions, type Calls } from './calls.ts';
import { labelOf } from './hand-over.ts';
import { INSIDE_TASK } from './task.ts';
import { type SentOutcome } from './messages.ts';

export async function* identifyInside(
  calls: Calls,
  source: Source,
  options: unknown,
): AsyncGenerator<PartOutcome, void, void> {
  checkCallOptions(options);
  const label = labelOf(source, options.filename);
  const stop = new AbortController();
  const forward = () => stop.abort(options.signal?.reason);
  if (options.signal?.aborted) forward();
  options.signal?.addEventListener('abort', forward);

  const backlog = new Backlog<SentOutcome>(calls.scratch);
  const onOutcome = (outcome: SentOutcome) => backlog.add(outcome);
  const work = calls.run(INSIDE_TASK, source, { ...options, signal: stop.signal, onOutcome });
  void work.catch(() => {}).then(() => backlog.end());
  try {
    for await (const { part, result, error } of backlog) {
      if (stop.signal.aborted) throw abortError(stop.signal);
      // The worker may know the file only by the name of a copy.
      const subject = label === undefined ? part : partPath(label, part);
      const outcome = error ? { error: IsccError.from(error, { subject }) } : { result: result! };
      yield part === undefined ? outcome : { part, ...outcome };
    }
    await work;
  } finally {
    options.signal?.removeEventListener('abort', forward);
    stop.abort();
  }
}
