/**
 * Gives a function that resolves for one caller in each turn of the event loop. A burst of uploads would else be
 * taken up in a single turn, and a light request would wait for them all.
 */
export function createTurns(): () => Promise<void> {
  let last = Promise.resolve();
  return () => (last = last.then(() => new Promise((resolve) => setImmediate(resolve))));
}
