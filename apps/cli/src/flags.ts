/** Flags that several commands share. */
import { availableParallelism } from 'node:os';
import { InvalidArgumentError, Option } from 'commander';
import { optionsIn, type ReadSettings } from 'iscc-kit';
import { flagsFor, positiveInteger } from './option-flags.ts';

export function examples(lines: Record<string, string>): string {
  const width = Math.max(...Object.keys(lines).map((line) => line.length));
  const rows = Object.entries(lines).map(([line, what]) => `  ${line.padEnd(width)}  # ${what}`);
  return `\nExamples:\n${rows.join('\n')}`;
}

export interface ReadFlags extends ReadSettings {
  plugin?: string[];
}

export const repeatable = (value: string, earlier?: string[]) => [...(earlier ?? []), value];

export const pluginFlag = () =>
  new Option('--plugin <name>', 'load a plugin package or file; can be repeated').argParser(
    repeatable,
  );

/** Without the edition, since commands differ in which they take. */
export const readFlags = () => [
  ...flagsFor(optionsIn('reading').filter((name) => name !== 'edition')),
  pluginFlag(),
];

export const jobsFlag = () =>
  new Option('-j, --jobs <n>', 'how many cores to use')
    .argParser(positiveInteger)
    .default(availableParallelism(), 'all');

export const insideFlag = () =>
  new Option(
    '--inside',
    "also take each file's parts: archived files, pictures, attachments and rows",
  );

export const jsonFlag = (what = 'print JSON, one object a line') => new Option('--json', what);

export const matchEditionFlag = () =>
  new Option('--edition <edition>', 'the edition in which files are read')
    .choices(['iso', 'v1'])
    .default('iso');

export const radiusFlag = () =>
  new Option(
    '--radius <bits>',
    'how many of each 64 bits may differ; by default it depends on the unit',
  ).argParser((text) => {
    if (/^\d+$/.test(text) && Number(text) <= 64) return Number(text);
    throw new InvalidArgumentError('It must be a whole number from 0 to 64.');
  });

export const catalogFlag = () =>
  new Option('--catalog <path|url>', "the catalog's file, or a postgres:// URL")
    .env('ISCC_CATALOG')
    .default('iscc-catalog.sqlite');
