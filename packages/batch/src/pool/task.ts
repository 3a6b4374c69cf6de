import type { IdentifyOptions, Kit, Source } from 'iscc-kit';
import type { OnOutcome } from './messages.ts';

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

export const INSIDE_TASK: Task<IdentifyOptions & { onOutcome: OnOutcome }, void> = {
  name: 'identifyInside',
  async run(kit, source, { onOutcome, ...options }) {
    const onPart = (part: string) => onOutcome({ part });
    for await (const { part, result, error } of kit.identifyInside(source, { ...options, onPart }))
      await onOutcome({ part, result, error: error?.toJSON() });
  },
};

/** These take the option `threads`. */
export const THREADED_TASKS = new Set<AnyTask>([
  KIT_TASKS.identify,
  INSIDE_TASK,
  KIT_TASKS.sum,
  KIT_TASKS.softBinding,
]);
