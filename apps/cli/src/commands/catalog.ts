/** The catalog's commands. What they do is in `../catalog`, which loads only when one is used. */
import { InvalidArgumentError, Option, type Command } from 'commander';
import { DESCRIPTIVE_FIELDS } from '@iscc-kit/registry';
import type { AddFlags } from '../catalog/add.ts';
import type { CatalogFlags, Work } from '../catalog/open.ts';
import {
  catalogFlag,
  examples,
  insideFlag,
  jobsFlag,
  jsonFlag,
  matchEditionFlag,
  radiusFlag,
  readFlags,
} from '../flags.ts';
import type { SearchFlags } from '../catalog/search/index.ts';
import type { RegisterFlags } from '../catalog/register.ts';
import { UsageError } from '../terminal.ts';
import { positiveInteger } from '../option-flags.ts';
import { run } from '../io.ts';

const SECONDS = { s: 1, m: 60, h: 3600, d: 86_400, w: 7 * 86_400, y: 365 * 86_400 };

/** A bare number is days. */
function parseAge(text: string): number {
  const [, count, unit = 'd'] = /^(\d+(?:\.\d+)?)([smhdwy])?$/.exec(text) ?? [];
  if (!count)
    throw new InvalidArgumentError(
      'It must be a number with s, m (minutes), h, d, w or y, such as 30d.',
    );
  return Number(count) * SECONDS[unit as keyof typeof SECONDS];
}

function subcommand<Flags>(
  parent: Command,
  name: string,
  flags: Option[],
  load: (flags: Flags & CatalogFlags, args: string[]) => Promise<Work<Flags>>,
) {
  const command = parent.command(name).action(async () => {
    const given: Flags & CatalogFlags = command.optsWithGlobals();
    const [{ withCatalog }, work] = await Promise.all([
      import('../catalog/open.ts'),
      load(given, command.args),
    ]);
    await withCatalog(work, command.args, given);
  });
  for (const flag of [...flags, jsonFlag()]) command.addOption(flag);
  return command;
}

export function addCatalog(program: Command): void {
  const catalog = program
    .command('catalog')
    .description('keep the codes of a collection, and search them')
    .addOption(catalogFlag())
    .configureHelp({ showGlobalOptions: true })
    .addHelpText(
      'after',
      examples({
        'iscc catalog add archive/': 'add new and changed files',
        'iscc catalog search photo.jpg': 'have I seen this one before?',
        'iscc catalog search delivery/ --html found.html': 'which of my works are in it?',
        'iscc catalog verify --older-than 30d': 'has any file rotted?',
        'iscc catalog register --from works.csv': 'add works with their titles and licences',
        'iscc catalog register novel.epub': 'add a work, unless its title is taken',
      }),
    );
  const reading = () => [matchEditionFlag(), ...readFlags()];

  subcommand<AddFlags>(catalog, 'add', [insideFlag(), ...reading(), jobsFlag()], async (flags) => {
    // Before the catalog is opened, so that the mistake leaves no new file behind.
    if (flags.queue) (await import('../catalog/queue.ts')).checkHasQueue(flags.catalog, '--queue');
    return (await import('../catalog/add.ts')).add;
  })
    .description('add new and changed files, follow moved ones, and drop those that have vanished')
    .argument('<paths...>', 'files or folders')
    .option('--force', 'read unchanged files again')
    .option(
      '--accept-corrupt',
      'as --force, and take other bytes under the same size and time as right',
    )
    .option('--keep-vanished', 'keep the entries of files that are gone')
    .option('--queue', 'leave the reading to "iscc worker"; needs PostgreSQL');

  subcommand(catalog, 'status', [], async () => (await import('../catalog/status.ts')).status)
    .description('count the files that are queued, running, done and failed, with the reasons')
    .option('--all', 'show every failure, not only the first 20');

  subcommand<SearchFlags>(
    catalog,
    'search',
    [...reading(), radiusFlag(), jobsFlag()],
    async ({ exitCode }) => {
      if (exitCode) run.errorStatus = 2;
      return (await import('../catalog/search/index.ts')).search;
    },
  )
    .description('find the works that some files are, hold or have a piece of')
    .argument('<paths|code...>', 'files and folders, or one code')
    .option('--passages', 'find only shared passages, regions, excerpts and clips')
    .option('--best <n>', 'the most matches for each file or part', positiveInteger, 1000)
    .addOption(new Option('--csv', 'print a spreadsheet').conflicts('json'))
    .addOption(
      new Option(
        '--all',
        'print JSON, with a line for each file that has no match or is not searched',
      )
        .implies({ json: true })
        .conflicts('csv'),
    )
    .option('--html <file>', 'also write a report that shows each work beside its use')
    .option(
      '--exit-code',
      'exit with 1 if anything matches, and else with 2 if anything is not searched',
    )
    .addOption(
      new Option(
        '--history',
        'also find what files were before they changed or vanished',
      ).conflicts('passages'),
    );

  const fields = ['creator', ...DESCRIPTIVE_FIELDS].map(
    (field) => new Option(`--${field} <text>`, `the work's ${field}`),
  );
  subcommand<RegisterFlags>(
    catalog,
    'register',
    [...reading(), ...fields, jobsFlag()],
    async ({ from }, [file]) => {
      if ((from === undefined) === (file === undefined))
        throw new UsageError('register takes a file, or else --from.');
      if (from !== undefined) return (await import('../catalog/register-sheet.ts')).registerSheet;
      return (await import('../catalog/register.ts')).register;
    },
  )
    .description('add works, after a check that no other has their Meta-Code')
    .argument('[file]')
    .addOption(
      new Option('--from <csv>', 'register the works in a spreadsheet, all or none').conflicts([
        'name',
        'title',
      ]),
    )
    .option('--name <text>', "the work's title, instead of the embedded one or the file name")
    .addOption(new Option('--title <text>', 'the same as --name').conflicts('name'))
    .option('--same-work', 'answer a collision: it is the same work')
    .option('--extra <text>', 'answer a collision: it is another work, which this tells apart')
    .addOption(new Option('--description <text>', 'the same as --extra').conflicts('extra'));

  const edition = () =>
    new Option('--edition <edition>', 'only this edition').choices(['iso', 'v1']);
  subcommand(catalog, 'list', [edition()], async () => (await import('../catalog/list.ts')).list)
    .description('list the entries and the files that failed')
    .argument('[paths...]', 'only these files or folders')
    .option('--failed', 'only the files that failed')
    .addOption(
      new Option('--csv', 'print a spreadsheet, which register --from takes back').conflicts(
        'json',
      ),
    );

  subcommand(
    catalog,
    'verify',
    [edition(), jobsFlag()],
    async () => (await import('../catalog/verify.ts')).verify,
  )
    .description('read the files, and report those whose bytes are not as recorded')
    .argument('[paths...]', 'only these files or folders')
    .option(
      '--older-than <age>',
      'skip files found ok within this time, such as 30d or 12h',
      parseAge,
    );

  subcommand(
    catalog,
    'history',
    [edition()],
    async () => (await import('../catalog/history.ts')).history,
  )
    .description('show the earlier entries of files, with when and why each ended')
    .argument('<paths...>', 'files or folders');

  subcommand(catalog, 'move', [], async () => (await import('../catalog/move.ts')).move)
    .description('give the entries at or below one path their new place; the files stay')
    .argument('<old>')
    .argument('<new>');

  subcommand(
    catalog,
    'remove',
    [edition()],
    async () => (await import('../catalog/remove.ts')).remove,
  )
    .description('forget entries and their history; the files stay')
    .argument('<paths...>', 'files or folders');

  subcommand(
    catalog,
    'export',
    [],
    async () => (await import('../catalog/export.ts')).exportAll,
  ).description('print the whole catalog as JSON Lines');

  subcommand(catalog, 'import', [], async () => (await import('../catalog/import.ts')).importAll)
    .description('add the JSON Lines of an export or of "iscc --json", all or none')
    .argument('[file]', 'standard input by default');
}
