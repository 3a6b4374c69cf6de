import { groupFiles } from '@iscc-kit/catalog/grouping';
import { createLooker } from '@iscc-kit/look';
import { createKit, subjectOf } from './kit.ts';
import type { Grouping, OnProgress, Orders } from './messages.ts';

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
  const looks = new Map(known);
  const groups = await groupFiles(files, {
    async look(a, b, ask) {
      const key = `${ask} ${identityOf(a)} ${identityOf(b)}`;
      const look = looks.get(key) ?? (await lookAt(subjectOf(a), subjectOf(b), ask));
      looks.set(key, look);
      return look;
    },
    onProgress: ({ done, total }) => onProgress('look', done / total),
  });
  return { groups, looks };
}
