/**
 * Turns work that hands over items into a generator of them. The work waits while its item is in use, and is
 * aborted if the generator is left early.
 */
export async function* generatorOf<T>(
  work: (handOver: (item: T) => Promise<void>, signal: AbortSignal) => Promise<void>,
  given?: AbortSignal,
): AsyncGenerator<T, void, void> {
  type Offer = { item: T; goOn: () => void } | undefined;
  const stop = new AbortController();
  const forward = () => stop.abort(given?.reason);
  if (given?.aborted) forward();
  given?.addEventListener('abort', forward);

  let offer: (offer: Offer | Promise<Offer>) => void;
  const expect = () => new Promise<Offer>((resolve) => (offer = resolve));
  let next = expect();
  const handOver = (item: T) => new Promise<void>((goOn) => offer({ item, goOn }));
  const working = work(handOver, stop.signal);
  let hasEnded = false;
  const end = () => {
    hasEnded = true;
    offer(undefined);
  };
  const ended = working.then(end, end);
  let taken: Offer;
  try {
    while ((taken = await next)) {
      yield taken.item;
      if (hasEnded) break;
      next = expect();
      taken.goOn();
    }
    await working;
  } finally {
    given?.removeEventListener('abort', forward);
    stop.abort();
    await ended;
    taken?.goOn();
  }
}
