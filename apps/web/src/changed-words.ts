import type { Difference } from '@iscc-kit/look';

export type Words = Extract<Difference, { type: 'words' }>;

/** Changes that only a few words part are read as one passage. */
export function passagesOfChanges(differences: readonly Difference[]): Words[][] {
  const passages: Words[][] = [];
  for (const change of differences.filter((one) => one.type === 'words')) {
    const last = passages.at(-1);
    if (last && last.at(-1)!.after.trim() === change.before.trim()) last.push(change);
    else passages.push([change]);
  }
  return passages;
}
