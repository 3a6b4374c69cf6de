import { createRegistry, type Extraction } from '@iscc-kit/registry';
import { runJob } from './run-job.ts';
import type { Kit } from './kit.ts';
import type { ReadOptions } from './options.ts';
import { READ_OPTIONS, settingsOf } from './settings.ts';
import { extract, open } from './read.ts';
import type { Source } from './source/source.ts';
import { type Thumbnail, thumbnailOf } from './thumbnail.ts';

/**
 * Lends `use` what a kit's extractors make of a file, on this thread. The file is open until `use` is done.
 * With `skipContent` the extraction may lack its content, which saves decoding a recording.
 */
export async function withExtraction<T>(
  { plugins }: Pick<Kit, 'plugins'>,
  source: Source,
  options: ReadOptions,
  use: (
    extraction: Extraction,
    makeThumbnail: (side?: number) => Promise<Thumbnail>,
  ) => T | Promise<T>,
  { skipContent = false } = {},
): Promise<T> {
  return runJob(createRegistry(plugins), source, settingsOf(options, READ_OPTIONS), async (job) =>
    job.inTime(
      extract(job, await open(job), skipContent).then((extraction) =>
        use(extraction, (side) => thumbnailOf(job, extraction, side)),
      ),
    ),
  );
}
