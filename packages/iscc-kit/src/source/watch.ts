import { throwIfAborted } from '@iscc-kit/codec/check';

/** Reading from memory never waits, and timers and messages would get no turn to abort it. */
const TURN_MILLISECONDS = 100;

/** The same pieces, with progress reported after each and the signal heeded before each. */
export async function* watch(
  pieces: AsyncIterable<Uint8Array>,
  signal: AbortSignal,
  report: (done: number) => void,
): AsyncGenerator<Uint8Array> {
  let done = 0;
  let lastTurn = Date.now();
  for await (const piece of pieces) {
    if (Date.now() - lastTurn > TURN_MILLISECONDS) {
      await new Promise((resolve) => setTimeout(resolve));
      lastTurn = Date.now();
    }
    throwIfAborted(signal);
    done += piece.length;
    yield piece;
    report(done);
  }
}
