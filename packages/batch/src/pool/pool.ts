import { setMaxListeners } from 'node:events';
import { IsccError } from '@iscc-kit/codec';
import { invalidArgument, isObject } from '@iscc-kit/codec/check';
import type { IdentifyOptions, IsccRecord, Kit, PartOutcome, Source, Sum } from 'iscc-kit';
import { loadKit } from '../load-kit.ts';
import { runAll, type Inputs, type Outcome } from './all.ts';
import { Calls } from './calls.ts';
import { settingsOf, type PoolOptions } from './settings.ts';
import { KIT_TASKS, type OptionsOf, type Task } from './task.ts';
import { identifyInside } from './inside.ts';
import { Bundler } from './bundles.ts';

type Outcomes<Result> = AsyncGenerator<Outcome<Result>, void, void>;

/** A file whose parts are being identified. */
export interface Opened {
  readonly record: IsccRecord;
  /** Take them all, or close the pool. A cut archive throws at the end. */
  readonly parts: AsyncIterable<PartOutcome> | Iterable<PartOutcome>;
}

/** A kit whose files are read in other processes, where a crash or a hang costs one file. */
export interface Pool extends Kit {
  /** How many files it reads at once. */
  readonly jobs: number;
  /** The record or the error of each file in or among `paths`, in their order. */
  identifyAll(paths: Inputs<IdentifyOptions>, options?: IdentifyOptions): Outcomes<IsccRecord>;
  /** As `identifyAll`, with each file's parts to come. An input's own `inside: false` leaves them out. */
  identifyAllInside(
    paths: Inputs<IdentifyOptions & { inside?: boolean }>,
    options?: IdentifyOptions,
  ): Outcomes<Opened>;
  sumAll(paths: Inputs<OptionsOf<'sum'>>, options?: OptionsOf<'sum'>): Outcomes<Sum>;
  /** Work of your own on a file, with the worker's kit. */
  run<Options, Result>(
    task: Task<Options, Result>,
    source: Source,
    options?: Options,
  ): Promise<Result>;
  runAll<Options, Result>(
    task: Task<Options, Result>,
    paths: Inputs<Options>,
    options?: Options,
  ): Outcomes<Result>;
  /** Aborts the calls that are left, ends the workers and removes their temporary files. */
  close(): Promise<void>;
}

/** A plugin that the workers find by themselves may be given as a value too. */
function checkValues({ plugins = [] }: PoolOptions, kit: Kit): void {
  const stray = plugins.find((one) => typeof one !== 'string' && !kit.plugins.includes(one));
  if (stray === undefined) return;
  const message = `plugins must be package names or paths, as each worker loads them by itself, got ${isObject(stray) ? `the plugin ${String(stray.name)}` : typeof stray}`;
  throw new IsccError('INVALID_ARGUMENT', message);
}

/** Workers start when they are first needed. Idle ones keep no program alive. */
export async function createPool(poolOptions: PoolOptions = {}): Promise<Pool> {
  const settings = settingsOf(poolOptions);
  const kit = await loadKit(settings.names, poolOptions.bundled?.plugins);
  checkValues(poolOptions, kit);
  const calls = new Calls(settings);

  function call<Options, Result>(task: Task<Options, Result>, source: Source, options: unknown) {
    if (typeof task?.name !== 'string')
      throw invalidArgument('task', 'an object with a name', task);
    return calls.run(task, source, options) as Promise<Result>;
  }

  const run: Pool['run'] = async (task, source, options = {} as never) => {
    calls.checkRoom();
    return call(task, source, options);
  };
  // One waits for each worker, so that none is idle between two files.
  const all: Pool['runAll'] = (task, paths, options = {} as never) =>
    runAll(
      (source, own) => call(task, source, own),
      paths,
      options,
      () => 2 * settings.jobs,
    );

  function allInBundles<Options extends IdentifyOptions, Result>(
    method: 'identify' | 'sum',
    paths: Inputs<Options>,
    options: Options,
    runOne = (bundler: Bundler, source: Source, own: Options) =>
      bundler.run(source, own) as Promise<Result>,
  ) {
    const bundler = new Bundler(call, method);
    const width = () => 2 * settings.jobs * bundler.size;
    return runAll((source, own) => runOne(bundler, source, own), paths, options, width);
  }

  function allInside(paths: Parameters<Pool['identifyAllInside']>[0], all: IdentifyOptions = {}) {
    type Options = IdentifyOptions & { inside?: boolean };
    async function open(bundler: Bundler, source: Source, { inside = true, ...options }: Options) {
      if (!inside) return { record: (await bundler.run(source, options)) as IsccRecord, parts: [] };
      // The last file's parts outlast the run, and with it the run's own signal.
      const parts = identifyInside(calls, source, { ...options, signal: all.signal });
      return { record: (await parts.next()).value!.result!, parts };
    }
    if (all.signal) setMaxListeners(0, all.signal);
    return allInBundles<Options, Opened>('identify', paths, all, open);
  }

  return {
    jobs: settings.jobs,
    plugins: kit.plugins,
    missing: kit.missing,
    generator: kit.generator,
    checkOptions: (options) => kit.checkOptions(options),
    retitle: (record, title) => kit.retitle(record, title),
    mix: (records, options) => kit.mix(records, options),
    identify: ((source: Source, options: IdentifyOptions = {}) =>
      run(KIT_TASKS.identify, source, options)) as Kit['identify'],
    async *identifyInside(source, options = {}) {
      calls.checkRoom();
      yield* identifyInside(calls, source, options);
    },
    sum: (source, options = {}) => run(KIT_TASKS.sum, source, options),
    softBinding: (source, options = {}) => run(KIT_TASKS.softBinding, source, options),
    detect: (source, options) => run(KIT_TASKS.detect, source, options),
    extractText: (source, options) => run(KIT_TASKS.extractText, source, options),
    identifyAll: (paths, options = {}) => allInBundles('identify', paths, options),
    identifyAllInside: allInside,
    sumAll: (paths, options = {}) => allInBundles('sum', paths as Inputs<IdentifyOptions>, options),
    run,
    runAll: all,
    close: () => calls.close(),
  };
}
