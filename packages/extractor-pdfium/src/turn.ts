/** Files take turns on one engine, each within its own limits. */
import { pause, runWithin } from '#deadline';
import { IsccError } from '@iscc-kit/codec';
import { messageOf, throwIfAborted } from '@iscc-kit/codec/check';
import { limitExceeded, outOfTime, type ExtractOptions } from '@iscc-kit/registry';
import { Engine } from './engine.ts';

/** PDFium's own data, fonts and the objects of a page. */
const BASE_BYTES = 2 ** 26;
/** PDFium holds a stream twice while it joins the unpacked pieces. */
const COPIES = 2;
/** WebAssembly never gives memory back, so an engine that has grown past this isn't kept. */
const KEPT_BYTES = 2 ** 27;
/** After so many milliseconds of work, timers and an abort get their chance. */
const SLICE = 25;

/** Work that yields wherever it may be paused. */
export type Steps<T> = Generator<void, T, void>;

let idle: Engine | undefined;
let queue: Promise<unknown> = Promise.resolve();

function runSlice<T>(steps: Steps<T>): IteratorResult<void, T> {
  const end = performance.now() + SLICE;
  let step = steps.next();
  while (!step.done && performance.now() < end) step = steps.next();
  return step;
}

async function run<T>(
  work: (engine: Engine) => Steps<T>,
  { limits, signal }: ExtractOptions,
  latest: number,
) {
  throwIfAborted(signal);
  const engine = idle ?? (await Engine.start());
  // Only work that ends in order puts it back.
  idle = undefined;
  engine.ceiling = BASE_BYTES + COPIES * limits.expandedBytes;
  const deadline = Math.min(latest, performance.now() + 1000 * limits.seconds);
  const tooLarge = () => limitExceeded('The PDF unpacks to a size', 'expandedBytes', limits);

  const steps = work(engine);
  for (;;) {
    let step: IteratorResult<void, T> | undefined;
    try {
      step = runWithin(deadline - performance.now(), () => runSlice(steps))?.value;
    } catch (cause) {
      if (engine.isExhausted) throw tooLarge();
      if (cause instanceof IsccError) throw cause;
      const message = `PDFium failed on this file (${messageOf(cause)}).`;
      throw new IsccError('UNSUPPORTED', message, { cause });
    }
    if (engine.isExhausted) throw tooLarge();
    if (!step) throw outOfTime(limits);
    if (step.done) {
      if (engine.size <= KEPT_BYTES) idle = engine;
      return step.value;
    }
    await pause();
    throwIfAborted(signal);
  }
}

/** `latest` is a time of `performance.now()`, for work that has only the rest of a file's seconds. */
export function takeTurn<T>(
  work: (engine: Engine) => Steps<T>,
  options: ExtractOptions,
  latest = Infinity,
) {
  const turn = queue.then(() => run(work, options, latest));
  queue = turn.catch(() => undefined);
  return turn;
}
