/** Browsers lack the hashes and ciphers that Office uses, so not even the default password is tried. */
import { IsccError } from '@iscc-kit/codec';
import type { CompoundFile } from '../legacy/compound.ts';
import { passwordRecord, WORKBOOK } from './xls-records.ts';

const locked = () =>
  new IsccError(
    'FILE_ENCRYPTED',
    "The file is encrypted, and can't be opened in a browser. Save a copy without a password or workbook protection.",
  );

export const extractEncrypted = (): Promise<never> => Promise.reject(locked());

export async function unlock(compound: CompoundFile): Promise<CompoundFile> {
  if (compound.has(WORKBOOK) && passwordRecord(await compound.read(WORKBOOK))) throw locked();
  return compound;
}
