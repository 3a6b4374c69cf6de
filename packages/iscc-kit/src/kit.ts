import { checkBoolean, checkObject, invalidArgument } from '@iscc-kit/codec/check';
import { createRegistry, type Plugin } from '@iscc-kit/registry';
import { extractText, type ExtractedText, type TextSink } from './extract-text.ts';
import { missingFrom, type KnownPlugin } from './first-party.ts';
import { identify } from './identify.ts';
import { runJob } from './job.ts';
import { mix } from './mix.ts';
import { settingsOf, type IdentifyOptions, type ReadOptions } from './options.ts';
import { detect } from './read.ts';
import type { IsccRecord, RecordWithParts } from './record.ts';
import { softBinding, type SoftBinding } from './soft-binding.ts';
import type { Source } from './source/source.ts';
import { sum, type Sum } from './sum.ts';

export const READ = [
  'filename',
  'mediaType',
  'encoding',
  'profile',
  'limits',
  'signal',
  'onProgress',
] as const;
const SUM = ['filename', 'threads', 'signal', 'onProgress'] as const;
const MIX = ['edition', 'bits', 'partial'] as const;
const BINDING = [...READ, 'name', 'description', 'meta', 'trim', 'threads'] as const;

type Options<Names extends readonly (keyof IdentifyOptions)[]> = Pick<
  IdentifyOptions,
  Names[number]
>;

export interface Kit {
  readonly plugins: readonly Plugin[];
  /** The first-party plugins that this kit lacks. */
  readonly missing: readonly KnownPlugin[];
  /** With the records of a book's pictures. */
  identify(source: Source, options: IdentifyOptions & { parts: true }): Promise<RecordWithParts>;
  /** The ISCC of a file, with its metadata and a warning for each unit left out. */
  identify(source: Source, options?: IdentifyOptions): Promise<IsccRecord>;
  /** Data and Instance alone. `wide` gives the WIDE code, with 128 bits of each. */
  sum(source: Source, options?: Options<typeof SUM> & { wide?: boolean }): Promise<Sum>;
  /** The Mixed-Code of the Content-Codes in some records. */
  mix(records: readonly IsccRecord[], options?: Options<typeof MIX>): Promise<IsccRecord>;
  /** The C2PA soft binding `io.iscc.v0`. */
  softBinding(source: Source, options?: Options<typeof BINDING>): Promise<SoftBinding>;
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
    identify: (async (source: Source, options?: IdentifyOptions) =>
      runJob(registry, source, settingsOf(options), identify)) as Kit['identify'],
    async sum(source, options = {}) {
      checkObject('options', options);
      const { wide = false, ...rest } = options;
      checkBoolean('wide', wide);
      return runJob(registry, source, { ...settingsOf(rest, SUM), bits: wide ? 128 : 64 }, sum);
    },
    async mix(records, options) {
      return mix(registry, records, settingsOf(options, MIX));
    },
    async softBinding(source, options) {
      return runJob(registry, source, { ...settingsOf(options, BINDING), bits: 256 }, softBinding);
    },
    async detect(source, options) {
      return runJob(registry, source, settingsOf(options, READ), detect);
    },
    async extractText(source, options = {}) {
      checkObject('options', options);
      const { onText, ...rest } = options;
      if (onText !== undefined && typeof onText !== 'function') {
        throw invalidArgument('onText', 'a function', onText);
      }
      return runJob(registry, source, settingsOf(rest, READ), (job) => extractText(job, onText));
    },
  };
}
