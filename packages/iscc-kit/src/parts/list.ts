/** From the parts that an extractor lists to sources that can be read as files are. */
import type { Extraction, Part } from '@iscc-kit/registry';
import type { FileJob } from '../job.ts';
import { statedType } from '../read.ts';
import { settingsForPart, type Settings } from '../settings.ts';
import type { Budget } from './budget.ts';
import { Names } from './names.ts';

export interface ListedPart extends Pick<Part, 'smallestSide'> {
  readonly name: string;
  readonly settings: Settings;
  /** Only good until the next part is asked for. */
  open(): Promise<Uint8Array | AsyncIterable<Uint8Array>>;
}

async function* counted(pieces: AsyncIterable<Uint8Array>, budget: Budget) {
  for await (const piece of pieces) {
    budget.spend(piece.length);
    yield piece;
  }
}

async function open(part: Part, budget: Budget) {
  if (part.stream) return counted(part.stream(), budget);
  const bytes = await part.bytes();
  budget.spend(bytes.length);
  return bytes;
}

/** The time limit holds for each step, so that a large archive may take longer as a whole. */
export async function* listParts(
  job: FileJob,
  extraction: Extraction,
  budget: Budget,
): AsyncGenerator<ListedPart, void, void> {
  const shared = { ...settingsForPart(job.settings), signal: job.signal };
  const names = new Names();
  const parts = (async function* () {
    yield* extraction.parts?.() ?? [];
  })();
  try {
    for (;;) {
      const { value: part } = await job.inTime(parts.next());
      if (!part) return;
      budget.spend(0, 1);
      const { name, filename } = names.add(part.name);
      const settings = { ...shared, filename, mediaType: statedType(job, part.mediaType) };
      yield { name, settings, smallestSide: part.smallestSide, open: () => open(part, budget) };
    }
  } finally {
    // Not awaited: a step that has stalled would hold up the error for good.
    parts.return().catch(() => {});
  }
}
