/** A browser can't interrupt a call. It stops before the next one, or when its worker is ended. */
export function runWithin<T>(milliseconds: number, work: () => T): { value: T } | undefined {
  return milliseconds > 0 ? { value: work() } : undefined;
}

/** A message, since a browser delays the timers of a hidden page by up to a minute. */
export function pause(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}
