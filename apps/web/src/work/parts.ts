import { IsccError } from '@iscc-kit/codec';
import { reasonForVisitors } from '../problems.ts';
import { createKit, typeOf } from './kit.ts';
import { BITS, type Inside, type OnProgress, type Orders, type Part } from './messages.ts';
import { previewOf } from './preview.ts';

/** All of them are held in memory. */
const MOST_PARTS = 5000;
const STAMP_SIDE = 96;

export async function parts(
  { input, edition }: Orders['parts'],
  onProgress: OnProgress,
): Promise<Inside> {
  const options = { edition, bits: BITS[edition], thumbnail: STAMP_SIDE, ...typeOf(input) };
  const found: Part[] = [];
  try {
    for await (const { part, result, error } of createKit(onProgress).identifyInside(
      input.file,
      options,
    )) {
      if (part === undefined) continue;
      if (found.length === MOST_PARTS)
        return {
          parts: found,
          problem: `These are only its first ${MOST_PARTS} parts. The iscc command line reads all.`,
        };
      if (error) found.push({ part, failure: reasonForVisitors(error) });
      else {
        const { thumbnail, warnings = [], ...rest } = result;
        const record = {
          ...rest,
          warnings: warnings.filter(({ subject }) => subject !== 'thumbnail'),
        };
        found.push({ part, record, ...(await previewOf(thumbnail, '')) });
      }
    }
    return { parts: found };
  } catch (error) {
    // An archive that is cut off still has its whole parts.
    if (!(error instanceof IsccError) || found.length === 0) throw error;
    return { parts: found, problem: reasonForVisitors(error) };
  }
}
