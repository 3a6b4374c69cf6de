import { DESCRIPTIVE_FIELDS } from '@iscc-kit/registry';
import { Option, type Command } from 'commander';
import { examples, jsonFlag, pluginFlag } from '../flags.ts';
import { flagsFor } from '../option-flags.ts';
import type { TagFlags } from '../tag.ts';

export function addTag(program: Command): void {
  const command = program
    .command('tag')
    .description('write a title, a licence and other metadata into a copy of a file')
    .argument('[file]')
    .option('-o, --output <path>', 'the copy; with --from, a folder for the copies')
    .addOption(new Option('--in-place', 'replace the file itself').conflicts('output'))
    .addOption(
      new Option('--from <csv>', 'tag the works in a spreadsheet').conflicts(['name', 'title']),
    )
    .addHelpText(
      'after',
      examples({
        'iscc tag dune.jpg --name "Dune" --output out.jpg': 'a copy with a title',
        'iscc tag --from works.csv --output tagged/':
          'many, with the columns of "catalog register"',
      }),
    )
    .action(async (file: string | undefined, flags: TagFlags) =>
      (await import('../tag.ts')).tag(file, flags),
    );
  const fields = ['creator', ...DESCRIPTIVE_FIELDS].map(
    (field) => new Option(`--${field} <text>`, `the work's ${field}`),
  );
  const encoding = new Option('--encoding <name>', "the spreadsheet's character encoding");
  for (const flag of [
    ...flagsFor(['name', 'description', 'meta']),
    ...fields,
    encoding,
    ...flagsFor(['limits']),
    pluginFlag(),
    jsonFlag(),
  ])
    command.addOption(flag);
}
