import { checkObject, invalidArgument } from '@iscc-kit/codec/check';
import { createRegistry, type Plugin } from '@iscc-kit/registry';
import { extractText, type ExtractedText, type TextSink } from './extract-text.ts';
import { missingFrom, type KnownPlugin } from './first-party.ts';
import { identify } from './identify.ts';
import { runJob } from './job.ts';
import { settingsOf, type IdentifyOptions, type ReadOptions } from './options.ts';
import { detect } from './read.ts';
import type { IsccRecord } from './record.ts';
import type { Source } from './source/source.ts';

export interface Kit {
  readonly plugins: readonly Plugin[];
  /** The first-party plugins that this kit lacks. */
  readonly missing: readonly KnownPlugin[];
  /** The ISCC of a file, with its metadata and a warning for each unit left out. */
  identify(source: Source, options?: IdentifyOptions): Promise<IsccRecord>;
  /** The media type, by content first and by name second. */
  detect(
    source: Source,
    options?: Pick<ReadOptions, 'filename' | 'signal'>,
  ): Promise<string | undefined>;
  /** The text that a Text-Code is made from. `onText` takes it in pieces, in constant memory. */
  extractText(
    source: Source,
    options?: ReadOptions & { onText?: TextSink },
  ): Promise<ExtractedText>;
}

/** A kit that uses exactly these plugins. Of two for the same job, the later one wins. */
export function createIscc(config: { plugins: readonly Plugin[] }): Kit {
  checkObject('config', config);
  const registry = createRegistry(config.plugins);
  return {
    plugins: registry.plugins,
    missing: missingFrom(registry),
    async identify(source, options) {
      return runJob(registry, source, settingsOf(options), identify);
    },
    async detect(source, options) {
      return runJob(registry, source, settingsOf(options), detect);
    },
    async extractText(source, options = {}) {
      checkObject('options', options);
      const { onText, ...rest } = options;
      if (onText !== undefined && typeof onText !== 'function') {
        throw invalidArgument('onText', 'a function', onText);
      }
      return runJob(registry, source, settingsOf(rest), (job) => extractText(job, onText));
    },
  };
}
