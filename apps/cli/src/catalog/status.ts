import type { Catalog, Failure } from '@iscc-kit/catalog';
import type { QueueStatus } from '@iscc-kit/catalog-postgres/queue';
import { isUrlLike } from '@iscc-kit/catalog-postgres/url';
import { withQueue } from './queue.ts';
import { print, printable, printJson } from '../terminal.ts';
import { whyFailed } from './report.ts';
import type { Work } from './open.ts';

const MOST_SHOWN = 20;

/** Without a queue, there are only the catalog's own items to count. */
async function statusOf(catalog: Catalog, limit: number): Promise<QueueStatus> {
  const counts = { queued: 0, running: 0, done: 0, failed: 0 };
  const reasons = new Map<string, number>();
  const failures: Failure[] = [];
  for await (const item of catalog.list()) {
    counts[item.error ? 'failed' : 'done']++;
    if (!item.error) continue;
    const { path, edition, error } = item;
    reasons.set(error.code, (reasons.get(error.code) ?? 0) + 1);
    if (failures.length < limit) failures.push({ path, edition, error });
  }
  return { ...counts, reasons: Object.fromEntries(reasons), failures };
}

function linesOf(found: QueueStatus): string[] {
  const states = ['queued', 'running', 'done', 'failed'] as const;
  const reasons = Object.entries(found.reasons).sort((a, b) => b[1] - a[1]);
  const more = found.failed - found.failures.length;
  return [
    ...states.map((state) => `${state.padEnd(8)}  ${found[state]}`),
    ...reasons.map(([code, count]) => `  ${count} ${code}`),
    ...found.failures.map((failure) => `FAILED  ${failure.path}  (${whyFailed(failure)})`),
    ...(more > 0 ? [`${more} more failed; --all shows them.`] : []),
  ];
}

export const status: Work<{ all?: boolean }> = {
  async run(catalog, _, flags) {
    const limit = flags.all ? Infinity : MOST_SHOWN;
    const show = (found: QueueStatus) =>
      flags.json ? printJson(found) : print(linesOf(found).map(printable).join('\n'));
    if (!isUrlLike(flags.catalog)) return show(await statusOf(catalog, limit));
    await withQueue(flags.catalog, false, async (queue) => show(await queue.status({ limit })));
  },
};
