import { toChecksumLine } from '@iscc-kit/codec/checksum';
import { Option, type Command } from 'commander';
import { withSlashes } from '@iscc-kit/batch/internal/paths';
import { STDIN } from '../arguments.ts';
import { reportFailure, runBatch, runTree, type Batch } from '../batch.ts';
import type { CheckFlags } from '../check-sums.ts';
import { examples, jobsFlag, jsonFlag } from '../flags.ts';
import { loadKit } from '../kit.ts';
import { print, printJson, UsageError } from '../terminal.ts';

interface Flags extends CheckFlags {
  check?: boolean;
  wide?: boolean;
  tag?: boolean;
  tree?: boolean;
  jobs: number;
}

async function* runTrees(batch: Batch<'sum'>, folders: string[]) {
  if (folders.includes(STDIN)) throw new UsageError('--tree needs a folder, not standard input.');
  for (const folder of folders) yield runTree(batch, folder);
}

async function sum(named: string[], flags: Flags): Promise<void> {
  const { wide, tag = false, jobs, json } = flags;
  const paths = named.length > 0 ? named : [STDIN];
  const batch = { kit: await loadKit(), method: 'sum', options: { wide }, jobs } as const;
  if (flags.check) return (await import('../check-sums.ts')).check(batch, paths, flags);
  if (flags.quiet || flags.status || flags.ignoreMissing) {
    throw new UsageError('--quiet, --status and --ignore-missing go with --check.');
  }
  for await (const outcome of (flags.tree ? runTrees : runBatch)(batch, paths)) {
    const { path, result } = outcome;
    await reportFailure(outcome, json);
    if (result)
      await (json
        ? printJson({ path, ...result })
        : print(toChecksumLine(result.iscc, withSlashes(path), { tagged: tag })));
  }
}

export function addSum(program: Command): void {
  program
    .command('sum')
    .description('print or check checksums that also tell how much a file changed')
    .argument('[paths...]', 'files or folders, or with --check, lists; standard input by default')
    .option('--wide', 'the WIDE code: 128 bits of each unit instead of 64')
    .addOption(new Option('--tag', 'write "ISCC-SUM (path) = code"').conflicts('json'))
    .addOption(new Option('-t, --tree', 'one sum for each folder as a whole').conflicts('check'))
    .addOption(new Option('-c, --check', 'check the files in these lists').conflicts('tag'))
    .option('-q, --quiet', "with --check: don't print OK for each file")
    .option('--status', 'with --check: print nothing; the exit status tells')
    .option('--ignore-missing', "with --check: skip files that aren't there")
    .addOption(jobsFlag())
    .addOption(jsonFlag())
    .addHelpText(
      'after',
      examples({
        'iscc sum --wide archive/ > archive.sums': 'write a list',
        'iscc sum --tree archive': 'one line for the whole folder',
        'iscc sum --check archive.sums': 'see which files have changed, and how much',
      }),
    )
    .action(sum);
}
