import type { AddressInfo } from 'node:net';
import { withSearchThread } from '@iscc-kit/catalog';
import { IsccError } from '@iscc-kit/codec';
import { messageOf } from '@iscc-kit/codec/check';
import { createApp } from './app.ts';
import { addPage } from './page.ts';
import { addRoutes } from './routes.ts';
import { type ServerOptions, settingsOf } from './settings.ts';
import { stopperOf } from './stopping.ts';

export type { ServerOptions };

export interface Server {
  /** Such as `http://127.0.0.1:8000`. */
  readonly url: string;
  /** Takes no more requests, and waits for those under way. The pool and the catalog stay open. */
  close(): Promise<void>;
}

/** Resolves once it listens. It prints nothing and handles no signal. */
export async function startServer(options: ServerOptions): Promise<Server> {
  const given = settingsOf(options);
  const settings = { ...given, catalog: given.catalog && withSearchThread(given.catalog) };
  await settings.pool.checkOptions({ profile: settings.profile, limits: settings.limits });
  const { host, port, page } = settings;
  const app = createApp(settings);
  const close = stopperOf(app, settings);
  app.addHook('onClose', async () => settings.catalog?.close());
  addRoutes(app, settings);
  if (page !== undefined) await addPage(app, page);
  await app.ready();
  try {
    // For the name localhost, the framework would add a second server that lacks our set-up.
    await app.listen({ host: host.toLowerCase() === 'localhost' ? '127.0.0.1' : host, port });
  } catch (cause) {
    const message = `It can't listen on port ${port} of ${host}: ${messageOf(cause)}`;
    throw new IsccError('INVALID_ARGUMENT', message, { cause });
  }
  const bound = app.server.address() as AddressInfo;
  const address = bound.family === 'IPv6' ? `[${bound.address}]` : bound.address;
  return { url: `http://${address}:${bound.port}`, close };
}
