/** The catalog's commands. What they do is in `../catalog`, which loads only when one is used. */
import { Option, type Command } from 'commander';
import type { AddFlags } from '../catalog/add.ts';
import type { CatalogFlags, Work } from '../catalog/open.ts';
import {
  catalogFlag,
  examples,
  jobsFlag,
  jsonFlag,
  matchEditionFlag,
  radiusFlag,
  readFlags,
} from '../flags.ts';

function subcommand<Flags>(
  parent: Command,
  name: string,
  flags: Option[],
  load: (flags: Flags & CatalogFlags) => Promise<Work<Flags>>,
) {
  const command = parent.command(name).action(async () => {
    const given: Flags & CatalogFlags = command.optsWithGlobals();
    const [{ withCatalog }, work] = await Promise.all([import('../catalog/open.ts'), load(given)]);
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
        'iscc catalog search --passages essay.docx': 'what shares a passage with it?',
        'iscc catalog register novel.epub': 'add a work, unless its title is taken',
      }),
    );
  const reading = () => [matchEditionFlag(), ...readFlags()];

  subcommand<AddFlags>(catalog, 'add', [...reading(), jobsFlag()], async (flags) => {
    // Before the catalog is opened, so that the mistake leaves no new file behind.
    if (flags.queue) (await import('../catalog/queue.ts')).checkHasQueue(flags.catalog, '--queue');
    return (await import('../catalog/add.ts')).add;
  })
    .description('add new and changed files, and drop those that have vanished')
    .argument('<paths...>', 'files or folders')
    .option('--force', 'read unchanged files again')
    .option('--keep-vanished', 'keep the entries of files that are gone')
    .option('--queue', 'leave the reading to "iscc worker"; needs PostgreSQL');

  subcommand(catalog, 'status', [], async () => (await import('../catalog/status.ts')).status)
    .description('count the files that are queued, running, done and failed, with the reasons')
    .option('--all', 'show every failure, not only the first 20');

  subcommand(
    catalog,
    'search',
    [...reading(), radiusFlag()],
    async () => (await import('../catalog/search.ts')).search,
  )
    .description('find the entries that match a file or a code')
    .argument('<file|code...>', 'one file or code')
    .option('--passages', 'find the documents that share a passage with the file');

  subcommand(
    catalog,
    'register',
    reading(),
    async () => (await import('../catalog/register.ts')).register,
  )
    .description('add a work, after a check that no other has its Meta-Code')
    .argument('<file>')
    .option('--name <text>', "the work's title, instead of the embedded one or the file name")
    .addOption(new Option('--title <text>', 'the same as --name').conflicts('name'))
    .option('--same-work', 'answer a collision: it is the same work')
    .option('--extra <text>', 'answer a collision: it is another work, which this tells apart');

  const edition = () =>
    new Option('--edition <edition>', 'only this edition').choices(['iso', 'v1']);
  subcommand(catalog, 'list', [edition()], async () => (await import('../catalog/list.ts')).list)
    .description('list the entries and the files that failed')
    .argument('[paths...]', 'only these files or folders')
    .option('--failed', 'only the files that failed');

  subcommand(
    catalog,
    'remove',
    [edition()],
    async () => (await import('../catalog/remove.ts')).remove,
  )
    .description('remove entries; the files stay')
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
