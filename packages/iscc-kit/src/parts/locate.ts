/** Finds the part that a path such as `box.zip!/a.docx` names. */
import { platform } from '#platform';
import { IsccError } from '@iscc-kit/codec';
import type { FileJob, Located } from '../job.ts';
import { extract } from '../read.ts';
import { settingsForPart } from '../settings.ts';
import { openStore, type Source } from '../source/source.ts';
import type { Store } from '../source/store.ts';
import { Budget } from './budget.ts';
import { listParts } from './list.ts';
import { INSIDE } from './path.ts';
import { tidy } from './names.ts';

async function keptOpen(job: FileJob, source: Source): Promise<Store> {
  const store = await openStore(source, job.signal);
  await job.closeAtEnd(store);
  return store;
}

async function partNamed(name: string, outer: Located, job: FileJob, budget: Budget) {
  const { store, filename, mediaType } = outer;
  const reading = { ...job, settings: { ...settingsForPart(job.settings), filename, mediaType } };
  const extraction = await job.inTime(extract(reading, store, true));
  for await (const part of listParts(reading, extraction, budget)) {
    if (part.name === name)
      return { ...part.settings, store: await keptOpen(job, await part.open()) } as Located;
  }
  const { remedy } = (extraction.parts ? undefined : extraction.warnings?.[0]) ?? {};
  throw new IsccError('FILE_NOT_FOUND', `There is no part ${name} in ${filename}.`, { remedy });
}

export const openFile = async (job: FileJob, file: string | URL): Promise<Located> => ({
  store: await keptOpen(job, file),
  filename: platform.fileName(file),
});

export async function locatePart(job: FileJob, file: Located, part: string): Promise<Located> {
  const budget = new Budget(file.store.size, job.settings.limits);
  let found = file;
  for (const name of part.split(INSIDE)) found = await partNamed(tidy(name), found, job, budget);
  return found;
}
