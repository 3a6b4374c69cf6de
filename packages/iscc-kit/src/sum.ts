import { compose, IsccError } from '@iscc-kit/codec';
import { prepareBytePass } from './byte-pass.ts';
import type { Job } from './job.ts';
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
export async function sum(job: Job): Promise<Sum> {
  const bytePass = await prepareBytePass(job);
  const opened = await openSource(job.source, job.signal);
  if (!(Symbol.asyncIterator in opened)) await job.closeAtEnd(opened);
  const { data, instance, filesize } = await bytePass(opened);

  if (!data.code || !instance.code) {
    const reasons = [data, instance].flatMap(({ warnings = [] }) => warnings);
    throw new IsccError('INCOMPLETE', reasons.map(({ message }) => message).join(' '));
  }
  const units = [data.code, instance.code];
  const iscc = compose(units, { wide: job.settings.bits > 64 });
  return { iscc, units, datahash: instance.fields?.datahash, filesize };
}
