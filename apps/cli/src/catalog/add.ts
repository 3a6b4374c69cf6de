import type { Catalog, Item } from '@iscc-kit/catalog';
import type { Kit } from 'iscc-kit';
import { runAll, type Batch } from '../batch.ts';
import { longUnitsBatch, showCount, type MatchFlags } from '../matching.ts';
import { inBursts } from './bursts.ts';
import {
  isLoaded,
  isOutdated,
  itemOf,
  lacksOf,
  readingOf,
  stampOf,
  type Reading,
} from './files.ts';
import type { CatalogFlags, Work } from './open.ts';
import { Report } from './report.ts';
import { survey, type Survey } from './survey.ts';

export interface AddFlags extends MatchFlags, CatalogFlags {
  force?: boolean;
  keepVanished?: boolean;
  queue?: boolean;
}

/** What is wrong with this machine must not cost the catalog a good entry. */
async function weigh(
  catalog: Catalog,
  kit: Kit,
  item: Item,
): Promise<{ item: Item; store: boolean }> {
  const { path, edition } = item;
  const earlier = await catalog.get(path, edition);
  const refuse = (reason: string) => {
    const error = {
      code: 'INCOMPLETE',
      message: `${path}: ${reason} What the catalog has is kept.`,
    };
    return { item: { path, edition, error }, store: false };
  };
  if (!isLoaded(kit, earlier?.readBy))
    return refuse(`It needs the plugin ${earlier?.readBy}. Give --plugin.`);
  const isGood = earlier && !earlier.error && lacksOf(earlier.warnings).length === 0;
  const isKept = isGood && !isOutdated(earlier, stampOf(path));
  if (item.error) return { item: { ...item, readBy: earlier?.readBy }, store: !isKept };
  const [lack] = lacksOf(item.warnings);
  return lack && isKept ? refuse(lack.message) : { item, store: true };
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
    const weighed = [];
    for (const outcome of outcomes) {
      weighed.push(
        await weigh(catalog, batch.kit, itemOf(batch.kit, started.get(outcome.path)!, outcome)),
      );
    }
    await catalog.put(weighed.filter(({ store }) => store).map(({ item }) => item));
    const items = weighed.map(({ item }) => item);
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
    const found = await survey(catalog, paths, { ...flags, kit: batch.kit });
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
