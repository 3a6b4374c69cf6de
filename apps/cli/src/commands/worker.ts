import type { Command } from 'commander';
import {
  catalogFlag,
  examples,
  jobsFlag,
  jsonFlag,
  pluginFlag,
  positiveInteger,
} from '../flags.ts';
import type { WorkerFlags } from '../queue/work.ts';

export function addWorker(program: Command): void {
  program
    .command('worker')
    .description('read the files that "iscc catalog add --queue" has enqueued')
    .addOption(catalogFlag().default(undefined).makeOptionMandatory())
    .option('--root <dirs...>', 'the folders below which it may read; at least one')
    .option('--until-empty', 'end when nothing is queued or running')
    .option(
      '--takeover <seconds>',
      'after how long a silence of this worker others take its files',
      positiveInteger,
      20,
    )
    .addOption(jobsFlag())
    .addOption(pluginFlag())
    .addOption(jsonFlag())
    .addHelpText(
      'after',
      examples({
        'iscc worker --catalog postgres://db/iscc --root /archive': 'work until it is stopped',
      }),
    )
    .action(async (flags: WorkerFlags) => (await import('../queue/work.ts')).work(flags));
}
