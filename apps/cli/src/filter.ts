import {
  closeSync,
  existsSync,
  fstatSync,
  openSync,
  readSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { splitPart, toFsPath } from '@iscc-kit/batch/internal/paths';
import { isUrlLike } from '@iscc-kit/catalog-postgres/url';
import { messageOf } from '@iscc-kit/codec/check';
import { CodeList, filterRows, readCodeList, type Row } from '@iscc-kit/filter';
import { IsccError, type ReadSettings } from 'iscc-kit';
import { checkStdinOnce, isFile, refuseUrls, sourceOf, STDIN } from './arguments.ts';
import { naming } from './batch.ts';
import { run } from './io.ts';
import { counted } from './matching.ts';
import { withPool } from './pool.ts';
import { fail, inform, reasonOf, showStatus, UsageError, write } from './terminal.ts';

export interface FilterFlags extends Pick<ReadSettings, 'textField' | 'limits'> {
  dropSimilar?: boolean;
  dropCodes?: string[];
  dropped?: string;
  jobs: number;
}

function named(path: string): (error: unknown) => never {
  return (error) => {
    throw error instanceof IsccError && error.subject === undefined ? naming(path, error) : error;
  };
}

function isCatalog(path: string): boolean {
  if (!isFile(path)) return isUrlLike(path) && !existsSync(toFsPath(path));
  const [file, start] = [openSync(toFsPath(path), 'r'), Buffer.alloc(16)];
  readSync(file, start);
  closeSync(file);
  return start.toString('latin1') === 'SQLite format 3\0';
}

async function readLists(paths: readonly string[]): Promise<CodeList> {
  const list = new CodeList();
  for (const path of paths) {
    if (!isCatalog(path)) await readCodeList(sourceOf(path), list).catch(named(path));
    else {
      const { withCatalog } = await import('./catalog/open.ts');
      await withCatalog({ run: (catalog) => list.addCatalog(catalog) }, [], { catalog: path });
    }
  }
  if (list.size === 0)
    throw new IsccError(
      'NOT_COMPARABLE',
      'The list has no Text-Code of edition iso, so no row could match it.',
    );
  if (list.skipped > 0)
    inform(`${list.skipped} of the listed works have no Text-Code, and match no row.`);
  return list;
}

/** Opening it empties it, so it must be none of the files that are still to be read or written. */
function openDropped(path: string, inputs: readonly string[]): number {
  const statusOf = (one: string) =>
    statSync(toFsPath(one), { bigint: true, throwIfNoEntry: false });
  const own = statusOf(path);
  const streams = run.io.stdin === process.stdin ? [0, 1] : [];
  const others = [
    ...inputs
      .map((one) => splitPart(one)?.file ?? one)
      .filter(isFile)
      .map(statusOf),
    ...streams.map((one) => fstatSync(one, { bigint: true })),
  ];
  if (own?.isFile() && others.some((other) => other?.ino === own.ino && other.dev === own.dev))
    throw new UsageError(`--dropped ${path}: It is also an input or the output.`);
  return writing(path, () => openSync(toFsPath(path), 'w'));
}

function writing<T>(subject: string, work: () => T): T {
  try {
    return work();
  } catch (cause) {
    throw new IsccError('FILE_UNWRITABLE', `It can't be written: ${messageOf(cause)}`, {
      subject,
      cause,
    });
  }
}

const recordOf = ({ line, matched, bytes }: Row) =>
  `{"line":${line},"matched":${JSON.stringify(matched)},"row":${new TextDecoder().decode(bytes).trim()}}\n`;

const UNMATCHED = {
  'no text': 'with no text',
  'too short': 'with too little text to match',
  unreadable: "that can't be read",
};

class Tally {
  readonly #counts = new Map<string, number>();
  rows = 0;
  firstUnreadable?: Row;

  add(row: Row): void {
    if (row.unmatched === 'blank') return;
    const kind = row.unmatched ?? (row.matched && (row.matched.code ? 'listed' : 'similar')) ?? '';
    this.#counts.set(kind, this.count(kind) + 1);
    this.rows++;
    if (row.error) this.firstUnreadable ??= row;
  }

  count(kind: string): number {
    return this.#counts.get(kind) ?? 0;
  }

  toString(): string {
    const [similar, listed] = [this.count('similar'), this.count('listed')];
    const among = Object.entries(UNMATCHED)
      .flatMap(([kind, words]) => (this.count(kind) > 0 ? `${this.count(kind)} ${words}` : []))
      .join(', ');
    const kept = `${this.rows - similar - listed} kept${among && ` (${among})`}`;
    return `${counted(this.rows, 'row')}: ${kept}, ${similar + listed} dropped (${similar} similar, ${listed} listed).`;
  }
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
  let descriptor: number | undefined;
  // It is emptied only once the input has been opened, so that a misspelt name leaves it as it was.
  const droppedFile = (name: string) => (descriptor ??= openDropped(name, [path, ...lists]));
  try {
    await withPool(flags, async (pool) => {
      for await (const rows of filterRows(sourceOf(path), {
        pool,
        dropSimilar,
        dropCodes,
        textField,
        limits,
      })) {
        if (dropped !== undefined) {
          const [file, lines] = [
            droppedFile(dropped),
            rows.filter(({ matched }) => matched).map(recordOf),
          ];
          writing(dropped, () => writeFileSync(file, lines.join('')));
        }
        await write(Buffer.concat(rows.flatMap(({ matched, bytes }) => (matched ? [] : [bytes]))));
        for (const row of rows) tally.add(row);
        showStatus(String(tally));
      }
    }).catch(named(path));
    if (dropped !== undefined) droppedFile(dropped);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
  conclude(path, tally, textField);
}
