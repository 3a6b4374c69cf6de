import { IsccError } from '@iscc-kit/codec';
import { stringsOf, type Warning } from '@iscc-kit/registry';
import type { FileJob } from './job.ts';
import { extract, open } from './read.ts';
import { withReason } from './record.ts';
import type { Store } from './source/store.ts';

export interface ExtractedText {
  /** Empty if `onText` took it. */
  text: string;
  mediatype?: string;
  warnings?: Warning[];
}

async function readText(job: FileJob, store: Store): Promise<ExtractedText> {
  const extraction = await extract(job, store);
  const { content, mode, mediaType } = extraction;
  const warnings = (extraction.warnings ?? []).map(withReason);
  if (content?.mode !== 'text' && mode !== 'text' && store.size > 0) {
    const {
      reason = `It is ${mediaType}.`,
      remedy,
      option,
    } = (mode ? undefined : warnings[0]) ?? {};
    throw new IsccError('UNSUPPORTED', `There is no text to extract. ${reason}`, {
      remedy,
      option,
    });
  }

  let text = '';
  const { onText = (piece) => void (text += piece) } = job.settings;
  if (content?.mode === 'text')
    for await (const piece of stringsOf(content)) if (piece) await onText(piece);
  warnings.push(...((await extraction.laterWarnings?.()) ?? []).map(withReason));
  return { text, mediatype: mediaType, ...(warnings.length > 0 && { warnings }) };
}

export async function extractText(job: FileJob): Promise<ExtractedText> {
  return job.inTime(readText(job, await open(job)));
}
