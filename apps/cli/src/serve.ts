import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import type { Pool } from '@iscc-kit/batch';
import type { Catalog } from '@iscc-kit/catalog';
import { startServer } from '@iscc-kit/server';
import { withCatalog } from './catalog/open.ts';
import type { ReadFlags } from './flags.ts';
import { withPool } from './pool.ts';
import { stopOnSignals } from './signals.ts';
import { inform, outliveReader, print } from './terminal.ts';
import { asUsageError } from './kit.ts';

export interface ServeFlags extends Pick<ReadFlags, 'plugin' | 'profile' | 'limits'> {
  host?: string;
  port?: number;
  token?: string;
  auth: boolean;
  allowHost?: string[];
  allowOrigin?: string[];
  catalog?: string;
  maxUpload?: number;
  queue: number;
  jobs: number;
}

/** Only a clone has the page. It holds software under the GPL, so the published command doesn't. */
function builtPage(): string | undefined {
  const page = new URL('../../web/dist/index.html', import.meta.url);
  return existsSync(page) ? fileURLToPath(new URL('.', page)) : undefined;
}

/**
 * V8 weighs the buffers of uploads against a heap that is small here, and would collect all of it several times a
 * second. That took half of this process's time.
 */
const collectSeldom = () => setFlagsFromString('--heap-growing-percent=400');

async function serveWith(flags: ServeFlags, catalog?: Catalog): Promise<void> {
  const { host, port, token, profile, limits, allowHost: allowHosts } = flags;
  const signal = stopOnSignals();
  const stopped = once(signal, 'abort');
  async function listen(pool: Pool): Promise<void> {
    const server = await startServer({
      pool,
      catalog,
      host,
      port,
      token,
      allowHosts,
      allowOrigins: flags.allowOrigin,
      profile,
      limits,
      noAuth: !flags.auth,
      uploadBytes: flags.maxUpload,
      page: builtPage(),
      onError: ({ message }) => inform(message),
    }).catch(asUsageError);
    collectSeldom();
    outliveReader();
    await print(`Listening on ${server.url}`);
    await stopped;
    inform('Finishing the current requests. Ctrl-C stops at once.');
    await server.close();
  }
  await withPool(flags, listen, { queue: flags.queue, lowPriority: true });
}

export function serve(flags: ServeFlags): Promise<void> {
  const { catalog } = flags;
  if (catalog === undefined) return serveWith(flags);
  return withCatalog({ run: (opened) => serveWith(flags, opened) }, [], { catalog });
}
