import { InvalidArgumentError, Option, type Command } from 'commander';
import type { DupesFlags } from '../dupes/dupes.ts';
import {
  examples,
  insideFlag,
  jobsFlag,
  jsonFlag,
  matchEditionFlag,
  radiusFlag,
  readFlags,
  repeatable,
} from '../flags.ts';

/** The units are those that the command prints: k is 1000. */
function parseSize(text: string): number {
  const [, number, prefix = '', isBinary] =
    /^(\d+(?:\.\d+)?) ?(?:([kmgt])(i)?)?b?$/i.exec(text) ?? [];
  if (!number)
    throw new InvalidArgumentError('It must be a number of bytes, such as 500, 10k or 1.5M.');
  return (
    Number(number) *
    (isBinary ? 1024 : 1000) ** (prefix ? 'kmgt'.indexOf(prefix.toLowerCase()) + 1 : 0)
  );
}

export function addDupes(program: Command): void {
  const command = program
    .command('dupes')
    .description('find copies, and tell them from files that only look alike; nothing is changed')
    .argument('<paths...>', 'folders or files')
    .option('--html <file>', 'also write a report to look through')
    .option(
      '--keep <dir>',
      'prefer and protect the files in this folder; can be repeated',
      repeatable,
    )
    .addOption(
      new Option(
        '--redundant <copies>',
        'print only the paths that could go, after reading each pair again',
      )
        .choices(['identical', 'same'])
        .conflicts('json'),
    )
    .option('-0, --null', 'with --redundant: end each path with NUL, for xargs -0')
    .option('--identical', 'find only exact copies, which is much quicker')
    .option('--min-size <bytes>', 'leave out smaller files; 1 by default', parseSize)
    .option(
      '--exclude <glob>',
      'leave out what matches, as in .gitignore; can be repeated',
      repeatable,
    )
    .option('--no-cache', 'neither read nor write the results of earlier runs')
    .addHelpText(
      'after',
      examples({
        'iscc dupes photos/ --html report.html': 'look through them',
        'iscc dupes inbox/ --keep archive/ --redundant same': 'what the archive has already',
      }),
    )
    .action(async (paths: string[], flags: DupesFlags) =>
      (await import('../dupes/dupes.ts')).dupes(paths, flags),
    );
  for (const flag of [
    insideFlag(),
    matchEditionFlag(),
    radiusFlag(),
    ...readFlags(),
    jobsFlag(),
    jsonFlag(),
  ])
    command.addOption(flag);
}
