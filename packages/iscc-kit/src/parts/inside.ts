/** Identifies a file and then each of its parts, as it would a file. */
import { IsccError } from '@iscc-kit/codec';
import { throwIfAborted } from '@iscc-kit/codec/check';
import { limitExceeded, type Extraction } from '@iscc-kit/registry';
import { identifyFile, type Identified } from '../identify.ts';
import type { FileJob } from '../job.ts';
import { runJob } from '../run-job.ts';
import type { IsccRecord } from '../record.ts';
import { labelOf } from '../source/source.ts';
import { Budget } from './budget.ts';
import { listParts } from './list.ts';
import { partPath } from './path.ts';

/** `part` is the path within the outermost file, such as `b.zip!/c.jpg`. That file itself has none. */
export type PartOutcome = { readonly part?: string } & (
  | { readonly result: IsccRecord; readonly error?: undefined }
  | { readonly error: IsccError; readonly result?: undefined }
);

export type OnOutcome = (outcome: PartOutcome, smallestSide?: number) => void | Promise<void>;

interface Walk {
  readonly label: string | undefined;
  readonly budget: Budget;
  readonly onOutcome: OnOutcome;
  /** Until this part has been passed, nothing is told. */
  resumeAfter?: string | undefined;
}

/** For a file that is read only for the sake of its parts. */
const UNTOLD = { units: [], thumbnail: false };

/** Whoever looks inside needn't be told that there is something to see. */
export function withoutHint({ warnings = [], ...record }: IsccRecord): IsccRecord {
  const others = warnings.filter(({ code }) => code !== 'ARCHIVE');
  return others.length > 0 ? { ...record, warnings: others } : record;
}

/** `above` are the names of the parts that lead to this file. */
async function walkParts(job: FileJob, extraction: Extraction, walk: Walk, above: string[]) {
  const { limits } = job.settings;
  for await (const listed of listParts(job, extraction, walk.budget)) {
    const names = [...above, listed.name];
    if (names.length > limits.partDepth)
      throw limitExceeded(`It has parts at a depth of ${names.length}`, 'partDepth', limits);
    const part = names.reduce(partPath);
    const { resumeAfter } = walk;
    const isTold = resumeAfter === undefined;
    if (part === resumeAfter) walk.resumeAfter = undefined;
    if (!isTold && !resumeAfter.startsWith(partPath(part, ''))) continue;
    const settings = isTold ? listed.settings : { ...listed.settings, ...UNTOLD };
    if (isTold) await job.settings.onPart?.(part);
    try {
      await runJob(job.registry, await job.inTime(listed.open()), settings, async (inner) => {
        const found = await identifyFile(inner, true);
        if (isTold)
          await walk.onOutcome({ part, result: withoutHint(found.record) }, listed.smallestSide);
        if (found.extraction.parts) await walkParts(inner, found.extraction, walk, names);
      });
    } catch (error) {
      // These two end the work on the whole file.
      throwIfAborted(job.signal);
      walk.budget.spend(0);
      if (!(error instanceof IsccError)) throw error;
      const subject = walk.label === undefined ? part : partPath(walk.label, part);
      await walk.onOutcome({ part, error: IsccError.from(error, { subject }) });
    }
  }
}

/** A part that fails costs only itself. If it is an archive that is cut off, its error follows its record and its parts. */
export function identifyParts(
  job: FileJob,
  found: Identified,
  onOutcome: OnOutcome,
  resumeAfter?: string,
) {
  const label = labelOf(job.source, job.settings.filename);
  const budget = new Budget(found.record.filesize ?? 0, job.settings.limits);
  return walkParts(job, found.extraction, { label, budget, onOutcome, resumeAfter }, []);
}

export async function identifyInside(job: FileJob, onOutcome: OnOutcome): Promise<void> {
  const isTold = job.settings.resumeAfter === undefined;
  const found = await identifyFile(
    isTold ? job : { ...job, settings: { ...job.settings, ...UNTOLD } },
    true,
  );
  await job.checkUnchanged();
  if (isTold) await onOutcome({ result: withoutHint(found.record) });
  await identifyParts(job, found, onOutcome, job.settings.resumeAfter);
}
