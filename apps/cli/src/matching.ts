/** What the commands that match files share. */
import { matchingOptions, type CatalogEdition, type Distances } from '@iscc-kit/catalog';
import type { Batch } from './batch.ts';
import type { ReadFlags } from './flags.ts';
import { checkOptions, loadKit } from './kit.ts';
import { showStatus } from './terminal.ts';

export interface MatchFlags extends ReadFlags {
  edition: CatalogEdition;
  radius?: number;
  jobs?: number;
  json?: boolean;
}

export async function longUnitsBatch(flags: MatchFlags): Promise<Batch<'identify'>> {
  const { jobs, plugin } = flags;
  const options = matchingOptions(flags);
  const kit = await loadKit(plugin);
  await checkOptions(kit, options);
  return { kit, method: 'identify', options, jobs, plugin };
}

/** Such as "content 4/256, data 121/256 bits differ". */
export function describeDistances(
  distances: Distances,
  roles: (keyof Distances)[] = ['content', 'data'],
): string {
  const parts = roles.flatMap((role) => {
    const { distance, bits } = distances[role] ?? {};
    return bits ? `${role} ${distance}/${bits}` : [];
  });
  return parts.length > 0 ? `${parts.join(', ')} bits differ` : '';
}

export function describeSize(bytes = 0): string {
  const power = Math.min(4, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
  return `${(bytes / 1000 ** power).toFixed(power ? 1 : 0)} ${['B', 'kB', 'MB', 'GB', 'TB'][power]}`;
}

export const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`;

export const showCount = (done: number, total: number, path: string) =>
  showStatus(`${done}/${total} ${path}`);
