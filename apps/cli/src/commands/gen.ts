import { EDITIONS } from '@iscc-kit/codec';
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { IdentifyOptions, IsccRecord } from 'iscc-kit';
import { reportFailure, runBatch } from '../batch.ts';
import { examples, jobsFlag, jsonFlag, positiveInteger } from '../flags.ts';
import { readFlags, readOptionsOf, type ReadFlags } from '../flags.ts';
import { checkOptions, loadKit } from '../kit.ts';
import { print, printable, printJson, warn } from '../terminal.ts';

interface Flags extends ReadFlags, Omit<IdentifyOptions, keyof ReadFlags> {
  title?: string;
  extra?: string;
  jobs: number;
  json?: boolean;
}

function parseMeta(text: string): IdentifyOptions['meta'] {
  if (/^data:/i.test(text)) return text;
  try {
    return JSON.parse(text) as IdentifyOptions['meta'];
  } catch {
    throw new InvalidArgumentError('It must be a JSON object or a data URL.');
  }
}

/** The composite, or where there is none, the units in a row. */
function codeOf({ iscc, units }: IsccRecord): string {
  return iscc ?? `ISCC:${units.map((unit) => unit.replace('ISCC:', '')).join('-')}`;
}

async function gen(paths: string[], flags: Flags): Promise<void> {
  const { edition, bits, meta, partial, trim, strict, jobs, json, plugin: plugins } = flags;
  const name = flags.name ?? flags.title;
  const description = flags.description ?? flags.extra;
  const options = {
    edition,
    bits,
    name,
    description,
    meta,
    partial,
    trim,
    strict,
    ...readOptionsOf(flags),
  };
  const kit = await loadKit(plugins);
  await checkOptions(kit, options);

  for await (const outcome of runBatch(
    { kit, method: 'identify', options, jobs, plugins },
    paths,
  )) {
    const { path, result } = outcome;
    await reportFailure(outcome, json);
    if (!result) continue;
    warn(path, result.warnings);
    if (json) await printJson({ path, ...result });
    else if (result.units.length > 0) await print(`${codeOf(result)}  ${printable(path)}`);
  }
}

export function addGen(program: Command): void {
  const command = program
    .command('gen', { isDefault: true })
    .description('print the ISCC of files (the default command)')
    .argument('<paths...>', 'files, folders, or - for standard input')
    .addOption(new Option('--edition <edition>', 'iso by default').choices(EDITIONS))
    .option(
      '--bits <n>',
      'length of the units in --json: 32 to 256 in steps of 32',
      positiveInteger,
    )
    .option('--name <text>', "the work's title, instead of the embedded one or the file name")
    .addOption(new Option('--title <text>', 'the same as --name').conflicts('name'))
    .option('--description <text>', 'what tells the work from others of its name')
    .addOption(new Option('--extra <text>', 'the same as --description').conflicts('description'))
    .option('--meta <json|url>', 'iso: a JSON object or data URL for the Meta-Code', parseMeta)
    .option('--partial', 'v1: the file is an extract of the work that the title names')
    .addOption(
      new Option('--trim <how>', "iso: how to cut an image's borders").choices([
        'tolerant',
        'exact',
        'none',
      ]),
    )
    .option('--strict', 'fail a file if a unit would be left out')
    .addHelpText(
      'after',
      examples({
        'iscc photo.jpg report.pdf': 'a code for each file',
        'iscc --json --bits 256 archive/': 'records with long units',
        'iscc --name "Annual Report" - < report.pdf': 'from standard input',
        'iscc --edition v1 photo.jpg': 'the code of the v1 specification',
      }),
    )
    .action(gen);
  for (const flag of [...readFlags(), jobsFlag(), jsonFlag()]) command.addOption(flag);
}
