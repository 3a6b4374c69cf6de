import { filterRows } from '@iscc-kit/filter';
import type { ReadSettings } from 'iscc-kit';
import { checkStdinOnce, refuseUrls, sourceOf, STDIN } from '../arguments.ts';
import { withPool } from '../pool.ts';
import { fail, inform, reasonOf, showStatus, UsageError, write } from '../terminal.ts';
import { droppedFile } from './dropped.ts';
import { named, readLists } from './lists.ts';
import { Tally } from './tally.ts';

export interface FilterFlags extends Pick<ReadSettings, 'textField' | 'limits'> {
  dropSimilar?: boolean;
  dropCodes?: string[];
  dropped?: string;
  jobs: number;
}

function conclude(path: string, tally: Tally, textField = 'text'): void {
  inform(String(tally));
  const { line, error } = tally.firstUnreadable ?? {};
  const label = path === STDIN ? 'standard input' : path;
  if (error) fail(`${label}: Line ${line} is the first that is kept unchecked. ${reasonOf(error)}`);
  else if (tally.rows > 0 && tally.count('no text') === tally.rows)
    fail(
      `${label}: No row has text in the field "${textField}". Name the field with --text-field.`,
    );
}

export async function filter(path: string, flags: FilterFlags): Promise<void> {
  const { dropSimilar, dropCodes: lists = [], dropped, textField, limits } = flags;
  checkStdinOnce([path, ...lists]);
  if (!dropSimilar && lists.length === 0)
    throw new UsageError('filter needs --drop-similar or --drop-codes.');
  refuseUrls(lists);
  const dropCodes = lists.length > 0 ? await readLists(lists) : undefined;
  const tally = new Tally();
  const droppedRows = dropped === undefined ? undefined : droppedFile(dropped, [path, ...lists]);
  try {
    await withPool(flags, async (pool) => {
      const options = { pool, dropSimilar, dropCodes, textField, limits };
      for await (const rows of filterRows(sourceOf(path), options)) {
        droppedRows?.add(rows);
        await write(Buffer.concat(rows.flatMap(({ matched, bytes }) => (matched ? [] : [bytes]))));
        for (const row of rows) tally.add(row);
        showStatus(String(tally));
      }
    }).catch(named(path));
    // An empty input leaves no rows of an earlier run.
    droppedRows?.add([]);
  } finally {
    droppedRows?.close();
  }
  conclude(path, tally, textField);
}
