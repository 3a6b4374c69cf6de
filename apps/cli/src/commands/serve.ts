import { InvalidArgumentError, Option, type Command } from 'commander';
import { examples, jobsFlag, pluginFlag, repeatable } from '../flags.ts';
import type { ServeFlags } from '../serve.ts';
import { flagFor, positiveInteger } from '../option-flags.ts';

function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

export function addServe(program: Command): void {
  program
    .command('serve')
    .description('give ISCCs over HTTP, with the routes of iscc-web')
    .option('--host <address>', 'where to listen; 127.0.0.1 by default')
    .option('--port <n>', '8000 by default, and any free one for 0', wholeNumber)
    .addOption(
      new Option(
        '--token <text>',
        'what clients must give; other users of the machine can see a flag',
      ).env('ISCC_TOKEN'),
    )
    .option('--no-auth', 'let anyone in, though --host is not loopback')
    .option(
      '--allow-host <name>',
      'the name of a proxy in front of it; can be repeated',
      repeatable,
    )
    .option('--allow-origin <url>', 'a web page that may call it; can be repeated', repeatable)
    .addOption(
      new Option('--catalog <path|url>', 'a catalog to search: its file, or a postgres:// URL'),
    )
    .option('--max-upload <bytes>', '1 GiB by default', positiveInteger)
    .option('--queue <n>', 'how many uploads may wait', wholeNumber, 64)
    .addOption(flagFor('profile'))
    .addOption(flagFor('limits'))
    .addOption(jobsFlag())
    .addOption(pluginFlag())
    .addHelpText(
      'after',
      examples({
        'iscc serve --profile sdk': 'in place of iscc-web, on this machine',
        'ISCC_TOKEN=secret iscc serve --host 0.0.0.0': 'for other machines too',
      }),
    )
    .action(async (flags: ServeFlags) => (await import('../serve.ts')).serve(flags));
}
