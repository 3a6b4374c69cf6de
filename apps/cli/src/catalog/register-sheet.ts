import { readWorks, registerWorks } from '@iscc-kit/catalog';
import { readSettingsOf } from 'iscc-kit';
import { counted, showCount } from '../matching.ts';
import { withPool } from '../pool.ts';
import { fail, inform, outliveReader, printJson, reasonOf, warn } from '../terminal.ts';
import type { Work } from './open.ts';
import { givenBy, show, tellNear, type RegisterFlags } from './register.ts';

export const registerSheet: Work<RegisterFlags> = {
  creates: true,
  async run(catalog, _, flags) {
    const { from: sheet = '', json } = flags;
    const { encoding, ...reading } = readSettingsOf(flags);
    outliveReader();
    const outcomes = await withPool(flags, async (pool) => {
      const { works, warnings } = await readWorks(pool, sheet, { encoding });
      warn(sheet, warnings);
      // A flag holds for each row whose own cell is empty.
      const all = works.map((work) => ({
        ...work,
        given: { ...givenBy(flags), ...work.given },
        isSameWork: flags.sameWork ?? work.isSameWork,
      }));
      return registerWorks(catalog, all, {
        ...reading,
        pool,
        onProgress: ({ done, total, path }) => showCount(done, total, path),
      });
    });

    const bad = outcomes.filter(({ error }) => error);
    for (const {
      work: { row, path },
      error,
    } of bad) {
      fail(`${sheet}, row ${row}${path && ` (${path})`}: ${reasonOf(error!)}`);
      if (json) await printJson({ row, path, error });
    }
    if (bad.length > 0)
      return fail(`Nothing was registered, because of ${counted(bad.length, 'row')}.`);

    for (const { entry, collisions = [] } of outcomes) {
      warn(entry!.path, entry!.warnings);
      await show(entry!, true, [...collisions], json);
    }
    for (const { work, collisions = [] } of outcomes) tellNear(`Row ${work.row}`, collisions);
    inform(`${counted(outcomes.length, 'work')} registered.`);
  },
};
