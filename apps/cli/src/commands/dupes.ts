import type { Command } from 'commander';
import type { DupesFlags } from '../dupes/dupes.ts';
import { examples, jobsFlag, jsonFlag, matchEditionFlag, radiusFlag, readFlags } from '../flags.ts';

export function addDupes(program: Command): void {
  const command = program
    .command('dupes')
    .description('group the files that are the same work; nothing is deleted or changed')
    .argument('<paths...>', 'folders or files')
    .option('--html <file>', 'also write a report with thumbnails')
    .addHelpText(
      'after',
      examples({
        'iscc dupes photos/ backup/': 'groups across two folders',
        'iscc dupes photos/ --html report.html': 'to look at them side by side',
      }),
    )
    .action(async (paths: string[], flags: DupesFlags) =>
      (await import('../dupes/dupes.ts')).dupes(paths, flags),
    );
  const json = jsonFlag('print JSON, one group a line');
  for (const flag of [radiusFlag(), matchEditionFlag(), ...readFlags(), jobsFlag(), json])
    command.addOption(flag);
}
