import { groupFiles } from '@iscc-kit/catalog/grouping';
import { createLooker } from '@iscc-kit/look';
import { createKit, subjectOf } from './kit.ts';
import type { Grouping, OnProgress, Orders } from './messages.ts';
import { checkUnchanged } from './unchanged.ts';

type Member = Orders['group']['files'][number];

/** All of a file that a look at it depends on. */
const identityOf = ({ record }: Member) =>
  `${record.datahash ?? record.tophash} ${record.mediatype}`;

/** The groups of `iscc dupes`. */
export async function group(
  { files, looks: known }: Orders['group'],
  onProgress: OnProgress,
): Promise<Grouping> {
  const lookAt = createLooker(createKit(() => {}));
  async function lookAtBoth(a: Member, b: Member, ask: 'same' | 'differences') {
    await checkUnchanged(a, b);
    return lookAt(subjectOf(a), subjectOf(b), ask);
  }
  const looks = new Map(known);
  const groups = await groupFiles(files, {
    async look(a, b, ask) {
      const key = `${ask} ${identityOf(a)} ${identityOf(b)}`;
      const look = looks.get(key) ?? (await lookAtBoth(a, b, ask));
      looks.set(key, look);
      return look;
    },
    onProgress: ({ done, total }) => onProgress('look', done / total),
  });
  return { groups, looks };
}
