import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { toFsPath } from '@iscc-kit/batch/internal/paths';
import { IsccError } from '@iscc-kit/codec';
import { messageOf } from '@iscc-kit/codec/check';
import { Option, type Command } from 'commander';
import { STDIN } from '../arguments.ts';
import { examples, readFlags, type ReadFlags } from '../flags.ts';
import { checkOptions, loadKit } from '../kit.ts';
import { inform, printable, warn, write } from '../terminal.ts';
import { flagsFor, optionsOf, type OptionFlags } from '../option-flags.ts';
import { naming } from '../batch.ts';
import { run } from '../io.ts';

interface Flags extends ReadFlags, OptionFlags {
  strip?: boolean;
  output?: string;
}

interface Result {
  bytes: Uint8Array;
  summary?: string;
}

async function readInput(path: string): Promise<Buffer> {
  try {
    if (path === STDIN) return Buffer.concat(await run.io.stdin.toArray());
    return await readFile(toFsPath(path));
  } catch (cause) {
    throw (cause as NodeJS.ErrnoException).code === 'ENOENT'
      ? new IsccError('FILE_NOT_FOUND', 'There is no such file.', { cause })
      : new IsccError('FILE_UNREADABLE', `It can't be read: ${messageOf(cause)}`, { cause });
  }
}

const labelOf = (path: string) => (path === STDIN ? 'standard input' : path);
const filenameOf = (path = STDIN) => (path === STDIN ? undefined : basename(path));

async function originalOf(input: Uint8Array, path: string, flags: Flags): Promise<Uint8Array> {
  const { stripCode } = await import('iscc-kit/embed');
  const { bytes, hadCode, hasCodeInText } = stripCode(input);
  const caution = (message: string) => warn(labelOf(path), [{ message }]);
  if (hasCodeInText)
    caution('An embedded code that is not on the last line counts as text, and stays.');
  else if (flags.strip && !hadCode) caution('There is no embedded code to strip.');
  return bytes;
}

async function marked(path: string, flags: Flags): Promise<Result> {
  const kit = await loadKit(flags.plugin);
  const options = { ...optionsOf(flags), edition: 'v1' as const };
  await checkOptions(kit, options);
  const filename = filenameOf(path);
  const input = await readInput(path);
  await originalOf(input, path, flags);
  const { embedCode } = await import('iscc-kit/embed');
  const { bytes, code, record, leftOut } = await embedCode(kit, input, { ...options, filename });
  warn(labelOf(path), record.warnings);

  const newName = filenameOf(flags.output) ?? filename;
  if (options.name === undefined && newName !== filename) {
    const renamed = { ...options, mediaType: record.mediatype, filename: newName };
    if ((await kit.identify(bytes, renamed)).title !== record.title) {
      const message = `Its title is from the old file name. To get the embedded Meta-Code again, give --title "${record.title}".`;
      warn(flags.output ?? path, [{ message }]);
    }
  }
  const omitted = ` Embedding would change the ${leftOut.join(' and the ')}.`;
  return { bytes, summary: `Embedded ${code}.${leftOut.length > 0 ? omitted : ''}` };
}

async function deliver(bytes: Uint8Array, output = STDIN): Promise<void> {
  if (output !== STDIN) {
    const { writeFileAtomically } = await import('../write-file.ts');
    return writeFileAtomically(output, bytes);
  }
  // A pipe gets the exact bytes; a terminal gets none of their control characters.
  if (!run.io.stdout.isTTY) return write(bytes);
  return write(Buffer.from(bytes).toString().split(/\r?\n/).map(printable).join('\n'));
}

async function embed(path: string, flags: Flags): Promise<void> {
  let result: Result;
  try {
    result = flags.strip
      ? { bytes: await originalOf(await readInput(path), path, flags) }
      : await marked(path, flags);
  } catch (cause) {
    throw cause instanceof IsccError ? naming(path, cause) : cause;
  }
  await deliver(result.bytes, flags.output);
  if (result.summary) inform(`${labelOf(path)}: ${result.summary}`);
}

export function addEmbed(program: Command): void {
  const command = program
    .command('embed')
    .description('write into a text, Markdown or HTML file the v1 components that stay true of it')
    .argument('<file>', 'a file, or - for standard input')
    .addOption(
      new Option('--strip', 'give back the bytes from before embedding').conflicts([
        'name',
        'title',
        'description',
        'extra',
      ]),
    )
    .option('-o, --output <file>', 'write to this file, which may be the input, not to stdout')
    .addHelpText(
      'after',
      examples({
        'iscc embed essay.md --title "On Tides" -o essay.md': 'embed the code in place',
        'iscc embed --strip essay.md > original.md': 'take it out again',
      }),
    )
    .action(embed);
  for (const flag of [...flagsFor(['name', 'description']), ...readFlags()])
    command.addOption(flag);
}
