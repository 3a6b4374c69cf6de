import type { Catalog } from '@iscc-kit/catalog';
import { runAll, type Batch } from '../batch.ts';
import { longUnitsBatch, showCount, type MatchFlags } from '../matching.ts';
import { inBursts } from './bursts.ts';
import { itemOf, readingOf, type Reading } from './files.ts';
import type { CatalogFlags, Work } from './open.ts';
import { Report } from './report.ts';
import { survey, type Survey } from './survey.ts';

export interface AddFlags extends MatchFlags, CatalogFlags {
  force?: boolean;
  keepVanished?: boolean;
  queue?: boolean;
}

/** A file is reported only once its entry is safe. */
async function readDue(
  catalog: Catalog,
  batch: Batch<'identify'>,
  { due }: Survey,
  flags: AddFlags,
  report: Report,
) {
  const started = new Map<string, Reading>();
  function* readings() {
    for (const [path, { given }] of due) {
      const reading = readingOf(path, flags.edition, given);
      started.set(path, reading);
      yield reading;
    }
  }

  let done = 0;
  for await (const outcomes of inBursts(runAll(batch, readings()))) {
    const items = outcomes.map((outcome) => itemOf(started.get(outcome.path)!, outcome));
    await catalog.put(items);
    for (const item of items) {
      started.delete(item.path);
      await report.addRead(item, due.get(item.path)!.isNew);
    }
    showCount((done += items.length), due.size, items.at(-1)!.path);
  }
}

export const add: Work<AddFlags> = {
  creates: true,
  async run(catalog, paths, flags) {
    const batch = await longUnitsBatch(flags);
    const found = await survey(catalog, paths, flags);
    const report = new Report(flags.json);
    for (const path of found.unchanged) await report.add('unchanged', { path });
    for (const path of found.vanished) {
      if (!flags.keepVanished) await catalog.remove(path, flags.edition);
      await report.add('vanished', { path });
    }
    if (flags.queue) {
      const { enqueue } = await import('../queue/enqueue.ts');
      await enqueue(found.due.keys(), batch.kit, flags, report);
    } else await readDue(catalog, batch, found, flags, report);
    report.end();
  },
};
