import { createRequire } from 'node:module';
import type { EarlyWorker } from '@iscc-kit/batch/early';
import { IsccError } from '@iscc-kit/codec';
import { Command, CommanderError } from 'commander';
import { recoverArguments, expandArguments } from './arguments.ts';
import { addCatalog } from './commands/catalog.ts';
import { addCompare } from './commands/compare.ts';
import { addDupes } from './commands/dupes.ts';
import { addExplain } from './commands/explain.ts';
import { addEmbed } from './commands/embed.ts';
import { addFilter } from './commands/filter.ts';
import { addGen } from './commands/gen.ts';
import { addPlugins } from './commands/plugins.ts';
import { addServe } from './commands/serve.ts';
import { addSoftBinding } from './commands/soft-binding.ts';
import { addSum } from './commands/sum.ts';
import { addText } from './commands/text.ts';
import { addWorker } from './commands/worker.ts';
import { early } from './early-worker.ts';
import { examples } from './flags.ts';
import { hidePasswords, refuseMisplacedUrl } from './passwords.ts';
import { fail, printable, UsageError, watchOutput } from './terminal.ts';
import { startRun, run, type Io } from './io.ts';
import { addDeclare, addKeygen, addResolve, addSign, addVerify } from './commands/declare.ts';
import { addTag } from './commands/tag.ts';
import { checkSpelling } from './spelling.ts';

/** In the order of the help. */
const COMMANDS = {
  gen: addGen,
  compare: addCompare,
  explain: addExplain,
  dupes: addDupes,
  filter: addFilter,
  catalog: addCatalog,
  tag: addTag,
  keygen: addKeygen,
  sign: addSign,
  verify: addVerify,
  declare: addDeclare,
  resolve: addResolve,
  worker: addWorker,
  serve: addServe,
  sum: addSum,
  text: addText,
  embed: addEmbed,
  'soft-binding': addSoftBinding,
  plugins: addPlugins,
};

/** Building all their flags takes a tenth of a start, and only the help needs them all. */
function commandsFor(args: readonly string[]) {
  const mayNeedHelp = args.length === 0 || args.some((arg) => /^(?:-\w*h|--help|help)/.test(arg));
  return Object.entries(COMMANDS)
    .filter(([name]) => mayNeedHelp || name === 'gen' || args.includes(name))
    .map(([, add]) => add);
}

function createProgram(args: readonly string[]): Command {
  const { version } = createRequire(import.meta.url)('../package.json') as { version: string };
  const program = new Command('iscc')
    .description('Identify files by their International Standard Content Code (ISO 24138).')
    .usage('[command] [options] FILE|DIR|-...')
    .version(version)
    .exitOverride()
    .hook('preAction', (_, command) => {
      refuseMisplacedUrl(command);
      if (process.platform === 'win32')
        command.processedArgs = expandArguments(command.processedArgs);
    })
    .configureOutput({
      writeOut: (text) => run.io.stdout.write(text),
      writeErr: (text) => run.io.stderr.write(text),
      outputError: (text, write) =>
        write(
          `iscc: ${printable(
            hidePasswords(text, args)
              .trim()
              .replace(/\n(?=\()/, ' '),
          )}\n`,
        ),
    })
    .addHelpText(
      'after',
      examples({
        'iscc photo.jpg report.pdf': 'a code for each file',
        'iscc --json archive/': 'a full record for each file in a folder',
        'iscc compare a.docx a.pdf': 'how alike two files are',
        'iscc dupes photos/': 'which files are the same work',
        'iscc --inside box.zip': 'a code for each file in an archive',
        'iscc gen --help': 'the options for making codes',
      }),
    );
  for (const add of commandsFor(args)) add(program);
  return program;
}

/** Runs a command line, and gives its exit status. One run at a time. */
export async function main(
  given: readonly string[],
  io: Io,
  worker?: EarlyWorker,
): Promise<number> {
  startRun(io);
  early.worker = worker;
  watchOutput();
  const args = recoverArguments(given);
  try {
    const program = createProgram(args);
    if (args.length === 0) program.help({ error: true });
    await checkSpelling(args[0]!, Object.keys(COMMANDS), () => createProgram(['--help']));
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    if (error instanceof UsageError) fail(error.message, 2);
    else if (error instanceof IsccError) fail(error);
    else throw error;
  }
  return run.status;
}
