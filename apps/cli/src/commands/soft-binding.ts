import type { Command } from 'commander';
import { reportFailure, runOne } from '../batch.ts';
import { examples, jsonFlag, readFlags, type ReadFlags } from '../flags.ts';
import { checkOptions, loadKit } from '../kit.ts';
import { print, printJson, warn } from '../terminal.ts';
import { flagsFor, optionsOf, type OptionFlags } from '../option-flags.ts';

async function softBinding(path: string, flags: ReadFlags & OptionFlags & { json?: boolean }) {
  const { json, plugin } = flags;
  const options = optionsOf(flags);
  const kit = await loadKit(plugin);
  await checkOptions(kit, options);
  const outcome = await runOne({ kit, method: 'softBinding', options, plugin }, path);
  if (!outcome.result) return reportFailure(outcome, json);
  const { assertion, warnings } = outcome.result;
  warn(path, warnings);
  return json
    ? printJson(assertion)
    : print(Buffer.from(assertion.data.blocks[0].value).toString('hex'));
}

export function addSoftBinding(program: Command): void {
  const command = program
    .command('soft-binding')
    .description("print a file's C2PA soft binding (io.iscc.v0)")
    .argument('<file>', 'a file, or - for standard input')
    .addOption(jsonFlag('print the assertion for a manifest'))
    .addHelpText(
      'after',
      examples({
        'iscc soft-binding photo.jpg': 'the value, in hex',
        'iscc soft-binding --json photo.jpg': 'the whole assertion',
      }),
    )
    .action(softBinding);
  for (const flag of [...flagsFor(['name']), ...readFlags()]) command.addOption(flag);
}
