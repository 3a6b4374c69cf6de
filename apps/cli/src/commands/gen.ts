import { EDITIONS } from '@iscc-kit/codec';
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { IdentifyOptions, IsccRecord } from 'iscc-kit';
import { STDIN } from '../arguments.ts';
import { reportFailure, runBatch, runWithSidecars, type Batch } from '../batch.ts';
import { examples, jobsFlag, jsonFlag, positiveInteger } from '../flags.ts';
import { readFlags, type ReadFlags } from '../flags.ts';
import { checkOptions, loadKit } from '../kit.ts';
import { print, printable, printJson, UsageError, warn } from '../terminal.ts';

interface Flags extends ReadFlags, Omit<IdentifyOptions, keyof ReadFlags> {
  title?: string;
  extra?: string;
  mixed?: boolean;
  sidecar?: boolean;
  jobs: number;
  json?: boolean;
}

function parseMeta(text: string): IdentifyOptions['meta'] {
  if (text === '' || /^data:/i.test(text)) return text;
  const rounded = text
    .match(/"(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*/g)
    ?.find((token) => /^-?\d{16,300}$/.test(token) && BigInt(token) !== BigInt(Number(token)));
  if (rounded)
    throw new InvalidArgumentError(`JSON can't hold ${rounded} exactly. Put it in quotes.`);
  try {
    return JSON.parse(text) as IdentifyOptions['meta'];
  } catch {
    throw new InvalidArgumentError('It must be a JSON object or a data URL.');
  }
}

function parseThreshold(text: string): number {
  const score = Number(text);
  if (score > 0 && score <= 1) return score;
  throw new InvalidArgumentError('It must be a number above 0 and up to 1.');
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
  if (process.exitCode) return;
  if (parts.length < 2) throw new UsageError('--mixed needs two or more files.');
  const record = await batch.kit.mix(parts, { edition, bits, partial });
  const mixed = parts.map(({ path }) => path);
  if (json) await printJson({ paths: mixed, ...record });
  else await print(`${codeOf(record)}  ${printable(mixed.join(' '))}`);
}

async function gen(paths: string[], flags: Flags): Promise<void> {
  const { title, extra, mixed, sidecar, jobs, json, plugin, limit: limits, ...rest } = flags;
  if (sidecar && paths.includes(STDIN))
    throw new UsageError('--sidecar writes beside a file, so it takes no standard input.');
  const options = { name: title, description: extra, limits, ...rest };
  const kit = await loadKit(plugin);
  await checkOptions(kit, options);
  const batch = { kit, method: 'identify', options, jobs, plugin } as const;
  if (mixed) return genMixed(batch, paths, json);

  for await (const outcome of (sidecar ? runWithSidecars : runBatch)(batch, paths)) {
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
    .option(
      '--granular',
      "iso: add the simprints of a text's passages or a video's scenes to --json",
    )
    .option('--byte-offsets', 'iso: --granular, with the passages counted in UTF-8 bytes')
    .option(
      '--scene-threshold <n>',
      'iso: --granular, with a cut at this scene score; 0.4 by default',
      parseThreshold,
    )
    .option('--thumbnail', 'add a small picture of the file to --json')
    .option('--parts', "add the records of an EPUB's pictures to --json")
    .option('--sidecar', 'keep each record in <file>.iscc.json, and reuse it while it is current')
    .option('--clean-title', 'v1: cut bracketed parts and subtitles from the title')
    .option('--creators <names>', 'draft: the creators, with semicolons between them')
    .addOption(
      new Option('--mixed', 'print one Mixed-Code for all the files').conflicts([
        'name',
        'title',
        'description',
        'extra',
        'meta',
        'granular',
        'byteOffsets',
        'sceneThreshold',
        'thumbnail',
        'parts',
        'sidecar',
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
