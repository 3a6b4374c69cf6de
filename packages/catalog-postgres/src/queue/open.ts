import { checkObject } from '@iscc-kit/codec/check';
import { connect } from '../connection.ts';
import { openDatabase } from '../open.ts';
import type { Queue } from './contract.ts';
import { statusOf } from './status.ts';

/** Opens the queue of the catalog in a database, which is made unless `create` is false. */
export async function openQueue(url: string, options: { create?: boolean } = {}): Promise<Queue> {
  const database = await openDatabase(url, options);
  // The status needs neither graphile-worker nor the right to write.
  let installed: Promise<void> | undefined;
  // Calls share one installation, which needs a second connection while it holds its lock.
  const install = () =>
    (installed ??= database
      .upgrade()
      .then(async () => (await import('./install.ts')).install(database))
      .catch((error: unknown) => {
        installed = undefined;
        throw error;
      }));

  return {
    async add(jobs) {
      await install();
      await (await import('./add.ts')).add(database, jobs);
    },
    async status(statusOptions = {}) {
      checkObject('options', statusOptions);
      return statusOf(database, statusOptions.limit ?? 20);
    },
    async work(read, workOptions = {}) {
      await install();
      const { work } = await import('./work.ts');
      // Jobs can hold every connection while they wait for a long import, and the heartbeat must go on.
      const pulse = connect(url, { connections: 1 });
      await work({ database, pulse }, read, workOptions).finally(() => pulse.close());
    },
    close: () => database.close(),
  };
}
