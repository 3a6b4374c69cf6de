/** Many files through a pool, with their outcomes in the order of the input. */
import { setMaxListeners } from 'node:events';
import { IsccError } from '@iscc-kit/codec';
import { abortError, invalidArgument, throwIfAborted } from '@iscc-kit/codec/check';
import type { Source } from 'iscc-kit';
import { walk, type Found } from '../walk.ts';
import { checkCallOptions } from './calls.ts';
import { createBell } from './bell.ts';

/** One file, as `walk` gives it. */
export interface Input<Options> extends Found {
  /** Read in place of `path`, which then only names it. */
  readonly source?: Source;
  /** Beside those for all files. */
  readonly options?: Options;
}

/** A string is a file or a folder to walk. */
export type Inputs<Options> =
  | Iterable<string | Input<Options>>
  | AsyncIterable<string | Input<Options>>;

export type Outcome<Result> =
  | { readonly path: string; readonly result: Result; readonly error?: undefined }
  | { readonly path: string; readonly error: IsccError; readonly result?: undefined };

/** How far the workers may get ahead of a slow file whose outcome has to come first. */
const MOST_AHEAD = 1000;

/** Without a reason, each end would make an error of its own. */
const ENDED = new IsccError('ABORTED', 'The run has ended.');

async function* filesOf<Options>(inputs: Inputs<Options>): AsyncGenerator<Input<Options>, void> {
  const isList = [Symbol.iterator, Symbol.asyncIterator].some((key) => key in Object(inputs));
  if (!isList || typeof inputs === 'string')
    throw invalidArgument('paths', 'an array or another iterable', inputs);
  for await (const input of inputs) {
    if (typeof input === 'string') yield* walk([input]);
    else if (typeof input?.path === 'string') yield input;
    else throw invalidArgument('a path', 'a string', input);
  }
}

/** At most `width()` files are with the pool at a time, so its other callers get their turn. */
export async function* runAll<Options, Result>(
  run: (source: Source, options: Options) => Promise<Result>,
  inputs: Inputs<Options>,
  options: Options,
  width: () => number,
): AsyncGenerator<Outcome<Result>, void, void> {
  checkCallOptions(options);
  const { signal: given } = options;
  throwIfAborted(given);
  const stop = new AbortController();
  const { signal } = stop;
  setMaxListeners(0, signal);
  const bell = createBell();
  const forward = () => {
    stop.abort(given?.reason);
    bell.ring();
  };
  given?.addEventListener('abort', forward);

  const outcomes: Promise<Outcome<Result>>[] = [];
  let running = 0;
  let isFed = false;

  async function outcomeOf({ path, error, source = path, options: own }: Input<Options>) {
    running++;
    try {
      return error
        ? { path, error }
        : { path, result: await run(source, { ...options, ...own, signal }) };
    } catch (thrown) {
      if (!(thrown instanceof IsccError) || signal.aborted) throw thrown;
      return { path, error: thrown };
    } finally {
      running--;
      bell.ring();
    }
  }

  async function feed() {
    for await (const file of filesOf(inputs)) {
      if (signal.aborted) return;
      const outcome = outcomeOf(file);
      // The consumer may stop before it gets here; if it does get here, this still throws.
      outcome.catch(() => {});
      outcomes.push(outcome);
      bell.ring();
      while (!signal.aborted && (running >= width() || outcomes.length > MOST_AHEAD))
        await bell.wait();
    }
  }

  const feeding = feed().finally(() => {
    isFed = true;
    bell.ring();
  });
  feeding.catch(() => {});
  try {
    while (!isFed || outcomes.length > 0) {
      if (signal.aborted) throw abortError(signal);
      const next = outcomes.shift();
      if (!next) await bell.wait();
      else {
        bell.ring();
        yield await next;
      }
    }
    throwIfAborted(signal);
    await feeding;
  } finally {
    given?.removeEventListener('abort', forward);
    stop.abort(ENDED);
    bell.ring();
  }
}
