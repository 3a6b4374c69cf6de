import type { Command } from 'commander';
import type { FilterFlags } from '../filter/index.ts';
import { examples, jobsFlag, repeatable } from '../flags.ts';
import { flagsFor } from '../option-flags.ts';

export function addFilter(program: Command): void {
  const command = program
    .command('filter')
    .description('copy the rows of JSON Lines, without near-duplicates or listed works')
    .argument('[file]', 'JSON Lines, which may be gzipped; standard input by default', '-')
    .option('--drop-similar', 'leave out a row that matches an earlier one')
    .option(
      '--drop-codes <list>',
      'leave out what matches a file of codes, the output of iscc, or a catalog; can be repeated',
      repeatable,
    )
    .option('--dropped <file>', 'record each row that is left out, with what it matched')
    .addHelpText(
      'after',
      examples({
        'iscc filter data.jsonl --drop-similar > unique.jsonl': 'deduplicate',
        'iscc filter data.jsonl.gz --drop-codes opt-out.txt > allowed.jsonl': 'honour a list',
      }),
    )
    .action(async (path: string, flags: FilterFlags) =>
      (await import('../filter/index.ts')).filter(path, flags),
    );
  for (const flag of [...flagsFor(['textField', 'limits']), jobsFlag()]) command.addOption(flag);
}
