import { checkBoolean, checkObject } from '@iscc-kit/codec/check';
import { createRegistry, type Plugin } from '@iscc-kit/registry';
import { extractText, type ExtractedText } from './extract-text.ts';
import { missingFrom, type KnownPlugin } from './first-party.ts';
import { generatorOf } from './generator-of.ts';
import { identifyFile } from './identify.ts';
import type { FileJob } from './job.ts';
import { runJob } from './run-job.ts';
import { mix } from './mix.ts';
import { optionsIn, type IdentifyOptions, type ReadOptions } from './options.ts';
import { detect } from './read.ts';
import { GENERATOR_NAME, type IsccRecord, type RecordWithParts } from './record.ts';
import { checkTitle, retitle } from './retitle.ts';
import { READ_OPTIONS, settingsOf } from './settings.ts';
import { softBinding, type SoftBinding } from './soft-binding.ts';
import type { Source } from './source/source.ts';
import { sum, type Sum } from './sum.ts';
import type { PartOutcome } from './parts/inside.ts';

const SUM = ['filename', 'threads', 'signal', 'onProgress'] as const;
const MIX = ['edition', 'bits', 'partial'] as const;
const TITLE = ['name', 'description', 'meta'] as const;
const BINDING = [...TITLE, 'trim', 'threads'] as const;

const INSIDE = optionsIn('reading', 'record', 'call').filter((name) => name !== 'parts');

/** A soft binding is defined for `iso` alone. */
const ISO_READING = READ_OPTIONS.filter((name) => name !== 'edition');

type Options<Names extends readonly (keyof IdentifyOptions)[]> = Pick<
  IdentifyOptions,
  Names[number]
>;

export interface Kit {
  readonly plugins: readonly Plugin[];
  /** The first-party plugins that this kit lacks. */
  readonly missing: readonly KnownPlugin[];
  /** The library's name and version, as records state them. */
  readonly generator: string;
  /** With the records of its parts nested in it. */
  identify(source: Source, options: IdentifyOptions & { parts: true }): Promise<RecordWithParts>;
  /** The ISCC of a file, with its metadata and a warning for each unit left out. */
  identify(source: Source, options?: IdentifyOptions): Promise<IsccRecord>;
  /** The file's record, and then the record or the error of each part at any depth, as they come. A cut archive throws at the end. */
  identifyInside(
    source: Source,
    options?: Omit<IdentifyOptions, 'parts'>,
  ): AsyncGenerator<PartOutcome, void, void>;
  /** Rejects if `identify` would refuse these options, whatever the file. */
  checkOptions(options: IdentifyOptions): Promise<void>;
  /** The record that its file would get under this title. The file isn't read. */
  retitle(record: IsccRecord, title: Options<typeof TITLE>): Promise<IsccRecord>;
  /** Data and Instance alone. `wide` gives the WIDE code, with 128 bits of each. */
  sum(source: Source, options?: Options<typeof SUM> & { wide?: boolean }): Promise<Sum>;
  /** The Mixed-Code of the Content-Codes in some records. */
  mix(records: readonly IsccRecord[], options?: Options<typeof MIX>): Promise<IsccRecord>;
  /** The C2PA soft binding `io.iscc.v0`. */
  softBinding(
    source: Source,
    options?: Omit<ReadOptions, 'edition'> & Options<typeof BINDING>,
  ): Promise<SoftBinding>;
  /** The media type, by content first and by name second. */
  detect(
    source: Source,
    options?: Pick<ReadOptions, 'filename' | 'signal'>,
  ): Promise<string | undefined>;
  /** The text that a Text-Code is made from. `onText` takes it in pieces, in constant memory. */
  extractText(source: Source, options?: ReadOptions & Options<['onText']>): Promise<ExtractedText>;
}

async function identify(job: FileJob) {
  if (job.settings.parts) return (await import('./parts/nested.ts')).identifyNested(job);
  return (await identifyFile(job)).record;
}

/** A kit that uses exactly these plugins. Of two for the same job, the later one wins. */
export function createIscc(config: { plugins: readonly Plugin[] }): Kit {
  checkObject('config', config);
  const registry = createRegistry(config.plugins);
  return {
    plugins: registry.plugins,
    missing: missingFrom(registry),
    generator: GENERATOR_NAME,
    identify: (async (source: Source, options?: IdentifyOptions) =>
      runJob(registry, source, settingsOf(options), identify)) as Kit['identify'],
    async *identifyInside(source, options) {
      const settings = settingsOf(options, INSIDE);
      const { identifyInside } = await import('./parts/inside.ts');
      yield* generatorOf<PartOutcome>(
        (handOver, signal) =>
          runJob(registry, source, { ...settings, signal }, (job) => identifyInside(job, handOver)),
        settings.signal,
      );
    },
    checkOptions: async (options) => checkTitle(registry, settingsOf(options)),
    retitle: async (record, title) => retitle(registry, record, settingsOf(title, TITLE)),
    async sum(source, options = {}) {
      checkObject('options', options);
      const { wide = false, ...rest } = options;
      checkBoolean('wide', wide);
      return runJob(registry, source, { ...settingsOf(rest, SUM), bits: wide ? 128 : 64 }, sum);
    },
    mix: async (records, options) => mix(registry, records, settingsOf(options, MIX)),
    async softBinding(source, options) {
      const settings = settingsOf(options, [...ISO_READING, ...BINDING]);
      return runJob(registry, source, { ...settings, bits: 256 }, softBinding);
    },
    detect: async (source, options) =>
      runJob(registry, source, settingsOf(options, READ_OPTIONS), detect),
    extractText: async (source, options) =>
      runJob(registry, source, settingsOf(options, [...READ_OPTIONS, 'onText']), extractText),
  };
}
