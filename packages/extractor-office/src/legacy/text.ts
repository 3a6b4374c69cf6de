import type { Limits } from '@iscc-kit/registry';
import type { CompoundFile } from './compound.ts';
import { Output } from './output.ts';
import { DOC, PPT, XLS } from './types.ts';

const READERS = {
  [DOC]: async () => (await import('./doc.ts')).readDoc,
  [XLS]: async () => (await import('./xls.ts')).readXls,
  [PPT]: async () => (await import('./ppt.ts')).readPpt,
};

/** The text of a DOC, XLS or PPT that is not encrypted, or has been unlocked. */
export async function legacyText(
  mediaType: keyof typeof READERS,
  compound: CompoundFile,
  limits: Limits,
): Promise<string> {
  const output = new Output(limits);
  const read = await READERS[mediaType]();
  await read(compound, output);
  return output.text;
}
