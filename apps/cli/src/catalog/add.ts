import type { Catalog, Item } from '@iscc-kit/catalog';
import { runAll, type Batch } from '../batch.ts';
import { longUnitsBatch, showCount, type MatchFlags } from '../matching.ts';
import { fail, inform, print, printable, printJson, warn } from '../terminal.ts';
import { inBursts } from './bursts.ts';
import { itemOf, readingOf, withoutFeatures, type Reading } from './files.ts';
import type { CatalogFlags, Work } from './open.ts';
import { survey, type Survey } from './survey.ts';

export interface AddFlags extends MatchFlags, CatalogFlags {
  force?: boolean;
  keepVanished?: boolean;
}

type Status = 'added' | 'changed' | 'unchanged' | 'vanished' | 'failed';

/** Prints a line for each file, and counts them. */
class Report {
  readonly #counts = new Map<Status, number>();
  readonly #json: boolean | undefined;

  constructor(json?: boolean) {
    this.#json = json;
  }

  async add(status: Status, item: Item | { path: string }): Promise<void> {
    this.#counts.set(status, (this.#counts.get(status) ?? 0) + 1);
    if (this.#json)
      await printJson({ ...('edition' in item ? withoutFeatures(item) : item), status });
    else if (status !== 'unchanged' && status !== 'failed')
      await print(`${status.padEnd(8)}  ${printable(item.path)}`);
  }

  end(): void {
    inform(
      Array.from(this.#counts, ([status, count]) => `${count} ${status}`).join(', ') ||
        'There are no files.',
    );
  }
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
      if (item.error) fail(item.error.message);
      else warn(item.path, item.warnings);
      await report.add(
        item.error ? 'failed' : due.get(item.path)?.isNew ? 'added' : 'changed',
        item,
      );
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
    await readDue(catalog, batch, found, flags, report);
    report.end();
  },
};
