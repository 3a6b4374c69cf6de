import type { Kit, Source } from 'iscc-kit';

/** Work on one file that a worker can do. Its options and its result are plain data. */
export interface Task<Options, Result> {
  readonly name: string;
  /** The URL of the module whose default export this is, for a worker that doesn't have it. */
  readonly module?: string;
  run(kit: Kit, source: Source, options: Options): Promise<Result>;
}

export type AnyTask = Task<never, unknown>;

type Method = 'identify' | 'sum' | 'softBinding' | 'detect' | 'extractText';
export type OptionsOf<Name extends Method> = Parameters<Kit[Name]>[1];
export type ResultOf<Name extends Method> = Awaited<ReturnType<Kit[Name]>>;

const taskOf = <Name extends Method>(name: Name): Task<OptionsOf<Name>, ResultOf<Name>> => ({
  name,
  run: (kit, source, options) => kit[name](source, options) as Promise<ResultOf<Name>>,
});

export const KIT_TASKS: { [Name in Method]: Task<OptionsOf<Name>, ResultOf<Name>> } = {
  identify: taskOf('identify'),
  sum: taskOf('sum'),
  softBinding: taskOf('softBinding'),
  detect: taskOf('detect'),
  extractText: taskOf('extractText'),
};

/** These take the option `threads`. */
export const THREADED_TASKS = new Set<AnyTask>([
  KIT_TASKS.identify,
  KIT_TASKS.sum,
  KIT_TASKS.softBinding,
]);
