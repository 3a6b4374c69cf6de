import { syncFolders, type SyncOptions, type SyncProgress } from '@iscc-kit/catalog';
import { readSettingsOf } from 'iscc-kit';
import { refuseStdin } from '../arguments.ts';
import { showCount, type MatchFlags } from '../matching.ts';
import { withPool } from '../pool.ts';
import { showStatus } from '../terminal.ts';
import type { CatalogFlags, Work } from './open.ts';
import { withQueue } from './queue.ts';
import { Report } from './report.ts';

export interface AddFlags extends MatchFlags, CatalogFlags {
  inside?: boolean;
  force?: boolean;
  acceptCorrupt?: boolean;
  keepVanished?: boolean;
  queue?: boolean;
}

function onProgress({ phase, path, done, total = 0 }: SyncProgress): void {
  if (phase === 'looking') showStatus(`Looking: ${done} files in ${path}`);
  else showCount(done, total, path);
}

export const add: Work<AddFlags> = {
  creates: true,
  async run(catalog, paths, flags) {
    refuseStdin(paths);
    const { inside, force, acceptCorrupt, keepVanished } = flags;
    const report = new Report(flags.json);
    await withPool(flags, async (pool) => {
      const options = {
        ...readSettingsOf(flags),
        pool,
        inside,
        force,
        acceptCorrupt,
        keepVanished,
        onProgress,
      };
      async function sync(queue?: SyncOptions['queue']) {
        for await (const event of syncFolders(catalog, paths, { ...options, queue })) {
          await report.add(event);
        }
      }
      await (flags.queue ? withQueue(flags.catalog, true, sync) : sync());
    });
    report.end();
  },
};
