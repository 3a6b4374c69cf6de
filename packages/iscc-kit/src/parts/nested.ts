/** A record with those of its parts in it. */
import type { IsccError } from '@iscc-kit/codec';
import { createWarning, limitExceeded } from '@iscc-kit/registry';
import { identifyFile } from '../identify.ts';
import type { FileJob } from '../job.ts';
import type { RecordWithParts } from '../record.ts';
import { identifyParts, withoutHint } from './inside.ts';
import { INSIDE } from './path.ts';

const leftOut = (name: string, { reason, remedy, option }: IsccError) =>
  createWarning('METADATA_SKIPPED', reason, {
    subject: `record of the part ${name}`,
    remedy,
    option,
  });

/** A part that can't be read is left out with a warning, since it has no share in the file's own code. */
export async function identifyNested(job: FileJob): Promise<RecordWithParts> {
  const { limits } = job.settings;
  const found = await identifyFile(job, true);
  const top = withoutHint(found.record) as RecordWithParts;
  /** The latest record at each depth, from the file's own on. */
  const open = [top];
  let count = 0;
  await identifyParts(job, found, ({ part = '', result, error }, smallestSide = 0) => {
    if (++count > limits.archiveEntries)
      throw limitExceeded(`It has at least ${count} parts`, 'archiveEntries', limits);
    const names = part.split(INSIDE);
    const [parent, name] = [open[names.length - 1]!, names.at(-1)!];
    if (error) return void (parent.warnings ??= []).push(leftOut(name, error));
    const record = (open[names.length] = { part: name, ...result } as RecordWithParts);
    const { width = Infinity, height = Infinity } = result;
    if (Math.min(width, height) >= smallestSide) (parent.parts ??= []).push(record);
  });
  return top;
}
