import type { Pool } from '@iscc-kit/batch';
import { realPath } from '@iscc-kit/batch/internal/paths';
import { IsccError, normalize } from '@iscc-kit/codec';
import { invalidArgument } from '@iscc-kit/codec/check';
import type { Catalog } from './catalog.ts';
import { entryIn } from './dossier.ts';
import type { Entry } from './entry.ts';
import { idsIn, printOfId } from './ids.ts';
import { revise, storeOf } from './revise.ts';
import { syncFolders } from './sync/sync.ts';

/** Adds the file or brings its entry up to date, and notes the ISCC-ID under which the bytes of `datahash` are declared. */
export async function addIsccId(
  catalog: Catalog,
  file: string,
  { id, datahash, pool }: { id: string; datahash: string; pool: Pool },
): Promise<void> {
  if (!printOfId(id)) throw invalidArgument('id', 'an ISCC-ID', id);
  for await (const event of syncFolders(catalog, [file], { pool }))
    if (event.status === 'unreachable') throw event.error;
  await revise(storeOf(catalog), [{ path: realPath(file), edition: 'iso' }], (dossier) => {
    const entry = entryIn(dossier);
    if (entry?.datahash !== datahash)
      throw new IsccError('FILE_CHANGED', "Its entry doesn't have the bytes that were declared.", {
        subject: file,
      });
    const ids = new Set([...idsIn(entry), normalize(id)]);
    return { ...dossier, current: { ...entry, iscc_id: [...ids].join(' ') } as Entry };
  });
}
