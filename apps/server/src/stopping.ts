import type { ServerResponse } from 'node:http';
import type { FastifyInstance } from 'fastify';
import { Refusal } from './errors.ts';
import type { Settings } from './settings.ts';

/** Gives a function that takes no more requests, and resolves once those under way are answered. */
export function stopperOf(
  app: FastifyInstance,
  { patienceSeconds }: Settings,
): () => Promise<void> {
  const open = new Set<ServerResponse>();
  let stopped: Promise<void> | undefined;

  /** A client that is still sending its headers would hold up the end. */
  function hangUpIfDone(): void {
    if (stopped && open.size === 0) app.server.closeAllConnections();
  }

  app.addHook('onRequest', async (_, { raw }) => {
    open.add(raw);
    raw.once('close', () => {
      open.delete(raw);
      hangUpIfDone();
    });
    if (stopped) throw new Refusal(503, 'BUSY', 'The server is stopping.');
  });
  app.addHook('onSend', async (_, reply) => {
    // So would one that doesn't take its answer.
    reply.raw.setTimeout(1000 * patienceSeconds, () => reply.raw.destroy());
    if (stopped) void reply.header('connection', 'close');
  });

  return () => {
    stopped ??= app.close().then(() => {});
    hangUpIfDone();
    return stopped;
  };
}
