/** The codes of `--drop-codes`, from lists and catalogs. */
import { closeSync, existsSync, openSync, readSync } from 'node:fs';
import { toFsPath } from '@iscc-kit/batch/internal/paths';
import { isUrlLike } from '@iscc-kit/catalog-postgres/url';
import { CodeList, readCodeList } from '@iscc-kit/filter';
import { IsccError } from 'iscc-kit';
import { isFile, sourceOf } from '../arguments.ts';
import { naming } from '../batch.ts';
import { inform } from '../terminal.ts';

export function named(path: string): (error: unknown) => never {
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

export async function readLists(paths: readonly string[]): Promise<CodeList> {
  const list = new CodeList();
  for (const path of paths) {
    if (!isCatalog(path)) await readCodeList(sourceOf(path), list).catch(named(path));
    else {
      const { withCatalog } = await import('../catalog/open.ts');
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
