/** The records of the pictures that a book holds. */
import { IsccError } from '@iscc-kit/codec';
import { throwIfAborted } from '@iscc-kit/codec/check';
import type { Extraction, Warning } from '@iscc-kit/registry';
import { type Job, runJob } from './job.ts';
import type { IsccRecord } from './record.ts';

/** A picture with a shorter side is an ornament, and no work of its own. */
const SMALLEST_SIDE = 256;

const isOrnament = ({ width = Infinity, height = Infinity }: IsccRecord) =>
  Math.min(width, height) < SMALLEST_SIDE;

/** A part that can't be read is left out with a warning, since it has no share in the file's own code. */
export async function partsOf(
  job: Job,
  extraction: Extraction,
  identify: (job: Job) => Promise<IsccRecord>,
): Promise<{ parts: IsccRecord[]; warnings: Warning[] }> {
  // What describes the file as a whole, such as its name, doesn't hold for a part.
  const { edition, bits, partial, trim, limits, thumbnail } = job.settings;
  const settings = { edition, bits, partial, trim, limits, thumbnail, signal: job.signal };
  const parts: IsccRecord[] = [];
  const warnings: Warning[] = [];
  function leaveOut(error: unknown): undefined {
    throwIfAborted(job.signal);
    if (!(error instanceof IsccError)) throw error;
    warnings.push({ code: 'METADATA_SKIPPED', message: `A part is left out: ${error.message}` });
    return undefined;
  }

  for await (const { name, bytes } of extraction.parts?.() ?? []) {
    const record = await bytes()
      .then((source) => runJob(job.registry, source, { ...settings, filename: name }, identify))
      .catch(leaveOut);
    if (record && !isOrnament(record)) parts.push(record);
  }
  return { parts, warnings };
}
