import { compose } from '@iscc-kit/codec';
import { incomplete } from './assemble.ts';
import { prepareBytePass } from './byte-pass.ts';
import type { FileJob } from './job.ts';
import { openSource } from './source/source.ts';

export interface Sum {
  /** The SUM code, or the WIDE one. */
  iscc: string;
  /** Data and Instance, at the length that `iscc` has of them. */
  units: string[];
  datahash?: string;
  filesize: number;
}

/** One pass and no seeking, so a stream is hashed as it comes. */
export async function sum(job: FileJob): Promise<Sum> {
  const bytePass = await prepareBytePass(job, ['data', 'instance']);
  const opened = job.store ?? (await openSource(job.source, job.signal));
  if (!job.store && !(Symbol.asyncIterator in opened)) await job.closeAtEnd(opened);
  const { units: made, filesize } = await bytePass(opened);

  const { data, instance } = made;
  if (!data?.code || !instance?.code)
    throw incomplete(Object.values(made).flatMap(({ warnings = [] }) => warnings));
  const units = [data.code, instance.code];
  const iscc = compose(units, { wide: job.settings.bits > 64 });
  return { iscc, units, datahash: instance.fields?.datahash, filesize };
}
