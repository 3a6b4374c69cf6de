/** Flags that several commands share, and their way into the library's options. */
import { availableParallelism } from 'node:os';
import { DEFAULT_LIMITS, type Limits } from '@iscc-kit/registry';
import { InvalidArgumentError, Option } from 'commander';
import type { ReadOptions } from 'iscc-kit';

export function examples(lines: Record<string, string>): string {
  const width = Math.max(...Object.keys(lines).map((line) => line.length));
  const rows = Object.entries(lines).map(([line, what]) => `  ${line.padEnd(width)}  # ${what}`);
  return `\nExamples:\n${rows.join('\n')}`;
}

export function positiveInteger(text: string): number {
  if (!/^[1-9]\d*$/.test(text))
    throw new InvalidArgumentError('It must be a whole number above 0.');
  return Number(text);
}

export interface ReadFlags {
  plugin?: string[];
  mediaType?: string;
  encoding?: string;
  profile?: ReadOptions['profile'];
  limit?: Partial<Limits>;
}

function addLimit(text: string, earlier?: Partial<Limits>): Partial<Limits> {
  const [name = '', value] = text.split('=');
  if (Object.hasOwn(DEFAULT_LIMITS, name) && Number(value) > 0)
    return { ...earlier, [name]: Number(value) };
  const names = Object.keys(DEFAULT_LIMITS).join(', ');
  throw new InvalidArgumentError(`It must be NAME=NUMBER, above 0. The names are ${names}.`);
}

export const repeatable = (value: string, earlier?: string[]) => [...(earlier ?? []), value];

export const pluginFlag = () =>
  new Option('--plugin <name>', 'load a plugin package or file; can be repeated').argParser(
    repeatable,
  );

export const profileFlag = () =>
  new Option('--profile <name>', 'iso: sdk reads documents as iscc-sdk does').choices([
    'default',
    'sdk',
  ]);

export const limitFlag = () =>
  new Option(
    '--limit <name=n>',
    `change a limit: ${Object.keys(DEFAULT_LIMITS).join(', ')}`,
  ).argParser(addLimit);

export const readFlags = () => [
  new Option('--media-type <type>', 'read the files as this type, without detection'),
  new Option('--encoding <name>', 'the character encoding of text files'),
  profileFlag(),
  limitFlag(),
  pluginFlag(),
];

export const readOptionsOf = ({ mediaType, encoding, profile, limit }: ReadFlags): ReadOptions => ({
  mediaType,
  encoding,
  profile,
  limits: limit,
});

export const jobsFlag = () =>
  new Option('-j, --jobs <n>', 'how many cores to use')
    .argParser(positiveInteger)
    .default(availableParallelism(), 'all');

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
