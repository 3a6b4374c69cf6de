import { setTimeout } from 'node:timers/promises';

const MOST_ITEMS = 1000;
const MOST_MILLISECONDS = 500;

/** Items in small arrays, none held back for long. A commit waits for the disk, so it takes several. */
export async function* inBursts<T>(items: AsyncIterable<T>): AsyncGenerator<T[]> {
  const iterator = items[Symbol.asyncIterator]();
  let next = iterator.next();
  let burst: T[] = [];
  let deadline: Promise<undefined> | undefined;
  for (;;) {
    const step = await (deadline ? Promise.race([next, deadline]) : next);
    if (step?.done) break;
    if (step) {
      burst.push(step.value);
      next = iterator.next();
      // The consumer may stop before it is awaited; if it is awaited, it still throws.
      next.catch(() => {});
      deadline ??= setTimeout(MOST_MILLISECONDS, undefined, { ref: false });
    }
    if (step && burst.length < MOST_ITEMS) continue;
    yield burst;
    [burst, deadline] = [[], undefined];
  }
  if (burst.length > 0) yield burst;
}
