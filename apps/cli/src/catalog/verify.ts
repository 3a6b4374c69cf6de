import { verifyFiles, type CatalogEdition, type Verification } from '@iscc-kit/catalog';
import { refuseStdin } from '../arguments.ts';
import { withPool } from '../pool.ts';
import {
  inform,
  outliveReader,
  paint,
  print,
  printable,
  printJson,
  showStatus,
} from '../terminal.ts';
import type { Work } from './open.ts';
import { reasonOf } from '../terminal.ts';
import { run } from '../io.ts';

interface Flags {
  edition?: CatalogEdition;
  olderThan?: number;
  jobs: number;
}

const isSound = ({ status }: Verification) => status === 'ok' || status === 'new';

function lineOf(found: Verification): string {
  const { path, status, intactCopy, error } = found;
  const note = intactCopy ? `an intact copy is ${intactCopy}` : error && reasonOf(error);
  return `${paint(isSound(found) ? 'green' : 'red', status.padEnd(10))}  ${printable(note ? `${path}  (${note})` : path)}`;
}

export const verify: Work<Flags> = {
  async run(catalog, paths, flags) {
    refuseStdin(paths);
    outliveReader();
    const { edition, olderThan, json } = flags;
    const counts = new Map<string, number>();
    let [isAnyRecorded, unrecorded] = [false, 0];
    await withPool(flags, async (pool) => {
      for await (const found of verifyFiles(catalog, paths, { pool, edition, olderThan })) {
        const { path, status } = found;
        counts.set(status, (counts.get(status) ?? 0) + 1);
        if (found.isUnrecorded) unrecorded++;
        else if (found.edition) isAnyRecorded = true;
        if (!isSound(found)) run.status = 1;
        if (json) await printJson(found);
        else if (status === 'ok') showStatus(`${counts.get('ok')} ok ${path}`);
        else await print(lineOf(found));
      }
    });
    inform(
      Array.from(counts, ([status, count]) => `${count} ${status}`).join(', ') ||
        'There are no files to verify.',
    );
    if (unrecorded === 0) return;
    const what = isAnyRecorded
      ? `${unrecorded} of the results went unrecorded`
      : 'nothing was recorded';
    inform(`The catalog is read-only, so ${what}.`);
  },
};
