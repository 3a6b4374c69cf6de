import { InvalidArgumentError, type Command } from 'commander';
import { catalogFlag, examples, jobsFlag, jsonFlag, pluginFlag } from '../flags.ts';
import type { WorkerFlags } from '../catalog/work.ts';
import { positiveInteger } from '../option-flags.ts';

function parseTakeover(text: string): number {
  const seconds = positiveInteger(text);
  if (seconds > 86_400) throw new InvalidArgumentError('It must be at most 86400, a day.');
  return seconds;
}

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
      parseTakeover,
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
    .action(async (flags: WorkerFlags) => (await import('../catalog/work.ts')).work(flags));
}
