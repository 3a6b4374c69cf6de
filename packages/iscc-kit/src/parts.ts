/** The records of the pictures that a book holds. */
import { IsccError } from '@iscc-kit/codec';
import { throwIfAborted } from '@iscc-kit/codec/check';
import { createWarning, type Extraction, type Warning } from '@iscc-kit/registry';
import { type FileJob, runJob } from './job.ts';
import type { IsccRecord } from './record.ts';
import { settingsForPart } from './settings.ts';

/** A picture with a shorter side is an ornament, and no work of its own. */
const SMALLEST_SIDE = 256;

const isOrnament = ({ width = Infinity, height = Infinity }: IsccRecord) =>
  Math.min(width, height) < SMALLEST_SIDE;

/** A part that can't be read is left out with a warning, since it has no share in the file's own code. */
export async function partsOf(
  job: FileJob,
  extraction: Extraction,
  identify: (job: FileJob) => Promise<IsccRecord>,
): Promise<{ parts: IsccRecord[]; warnings: Warning[] }> {
  const settings = { ...settingsForPart(job.settings), signal: job.signal };
  const parts: IsccRecord[] = [];
  const warnings: Warning[] = [];
  function leaveOut(name: string, error: unknown): undefined {
    throwIfAborted(job.signal);
    if (!(error instanceof IsccError)) throw error;
    const { reason, remedy, option } = error;
    warnings.push(
      createWarning('METADATA_SKIPPED', reason, {
        subject: `record of the part ${name}`,
        remedy,
        option,
      }),
    );
    return undefined;
  }

  for await (const { name, bytes } of extraction.parts?.() ?? []) {
    const record = await bytes()
      .then((source) => runJob(job.registry, source, { ...settings, filename: name }, identify))
      .catch((error: unknown) => leaveOut(name, error));
    if (record && !isOrnament(record)) parts.push(record);
  }
  return { parts, warnings };
}
