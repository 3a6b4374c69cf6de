import { createRegistry } from '@iscc-kit/registry';
import { generatorOf } from './generator-of.ts';
import type { Kit } from './kit.ts';
import type { ReadOptions } from './options.ts';
import { runJob } from './run-job.ts';
import { READ_OPTIONS, settingsOf } from './settings.ts';
import { readSource, type Source } from './source/source.ts';

/** As `readSource`, but also for the path of a part and for an http or https URL. */
export async function* readBytes(
  { plugins }: Pick<Kit, 'plugins'>,
  source: Source,
  options?: ReadOptions,
): AsyncGenerator<Uint8Array, void, void> {
  const settings = settingsOf(options, READ_OPTIONS);
  yield* generatorOf<Uint8Array>(
    (handOver, signal) =>
      runJob(createRegistry(plugins), source, { ...settings, signal }, async ({ store }) => {
        for await (const piece of store?.stream() ?? readSource(source, { signal }))
          await handOver(piece);
      }),
    settings.signal,
  );
}
