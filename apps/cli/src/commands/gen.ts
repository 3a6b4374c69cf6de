import { Option, type Command } from 'commander';
import { optionsIn, type IsccRecord } from 'iscc-kit';
import { refuseUrls, STDIN } from '../arguments.ts';
import { reportFailure, runBatch, runInside, runWithSidecars, type Batch } from '../batch.ts';
import { examples, insideFlag, jobsFlag, jsonFlag, pluginFlag } from '../flags.ts';
import { checkOptions, loadKit } from '../kit.ts';
import { print, printable, printJson, UsageError, warn } from '../terminal.ts';
import { flagsFor, optionsOf, type OptionFlags } from '../option-flags.ts';
import { run } from '../io.ts';

interface Flags extends OptionFlags {
  plugin?: string[];
  inside?: boolean;
  mixed?: boolean;
  sidecar?: boolean;
  jobs: number;
  json?: boolean;
}

/** The composite, or where there is none, the units in a row. */
function codeOf({ iscc, units }: IsccRecord): string {
  return iscc ?? `ISCC:${units.map((unit) => unit.replace('ISCC:', '')).join('-')}`;
}

/** A Mixed-Code of only some of the files would be a wrong one, so any failure costs it. */
async function genMixed(batch: Batch<'identify'>, paths: string[], json?: boolean): Promise<void> {
  const { edition, bits, partial } = batch.options;
  const parts: (IsccRecord & { path: string })[] = [];
  // The flag is about the mixture. On its parts, it would change their headers and so the body.
  const options = { ...batch.options, partial: false };
  for await (const outcome of runBatch({ ...batch, options }, paths)) {
    await reportFailure(outcome, json);
    warn(outcome.path, outcome.result?.warnings);
    if (outcome.result) parts.push({ path: outcome.path, ...outcome.result });
  }
  if (run.status) return;
  if (parts.length < 2) throw new UsageError('--mixed needs two or more files.');
  const record = await batch.kit.mix(parts, { edition, bits, partial });
  const mixed = parts.map(({ path }) => path);
  if (json) await printJson({ paths: mixed, ...record });
  else await print(`${codeOf(record)}  ${printable(mixed.join(' '))}`);
}

async function gen(paths: string[], flags: Flags): Promise<void> {
  const { inside, mixed, sidecar, jobs, json, plugin } = flags;
  if (sidecar && paths.includes(STDIN))
    throw new UsageError('--sidecar writes beside a file, so it takes no standard input.');
  if (sidecar) refuseUrls(paths);
  const options = optionsOf(flags);
  const kit = await loadKit(plugin);
  await checkOptions(kit, options);
  const batch = { kit, method: 'identify', options, jobs, plugin } as const;
  if (mixed) return genMixed(batch, paths, json);

  const runAll: typeof runInside = inside ? runInside : sidecar ? runWithSidecars : runBatch;
  for await (const outcome of runAll(batch, paths)) {
    const { path, part, result } = outcome;
    await reportFailure(outcome, json);
    if (!result) continue;
    warn(path, result.warnings);
    if (json) await printJson({ path, part, ...result });
    else if (result.units.length > 0) await print(`${codeOf(result)}  ${printable(path)}`);
  }
}

const NOT_FOR_A_MIXTURE = [
  ...optionsIn('record').filter(
    (name) => !['bits', 'partial', 'trim', 'cleanTitle', 'creators', 'strict'].includes(name),
  ),
  'title',
  'extra',
  'sidecar',
];

export function addGen(program: Command): void {
  const command = program
    .command('gen', { isDefault: true })
    .description('print the ISCC of files (the default command)')
    .argument('<paths...>', 'files, folders, URLs, or - for standard input')
    .addHelpText(
      'after',
      examples({
        'iscc photo.jpg report.pdf': 'a code for each file',
        'iscc --json --bits 256 archive/': 'records with long units',
        'iscc --name "Annual Report" - < report.pdf': 'from standard input',
        'iscc --inside box.zip': 'each file in an archive too',
        'iscc --edition v1 photo.jpg': 'the code of the v1 specification',
      }),
    )
    .action(gen);
  const own = [
    insideFlag().conflicts(['parts', 'sidecar', 'mixed']),
    new Option(
      '--sidecar',
      'keep each record in <file>.iscc.json, and reuse it while it is current',
    ),
    new Option('--mixed', 'print one Mixed-Code for all the files').conflicts(NOT_FOR_A_MIXTURE),
  ];
  const all = [
    ...flagsFor(optionsIn('reading', 'record')),
    ...own,
    pluginFlag(),
    jobsFlag(),
    jsonFlag(),
  ];
  for (const flag of all) command.addOption(flag);
}
