import type { Command } from 'commander';
import { isFile, sourceOf } from '../arguments.ts';
import { examples, readFlags, readOptionsOf, type ReadFlags } from '../flags.ts';
import { loadKit } from '../kit.ts';
import { exitOnSignals } from '../signals.ts';
import { printable, warn, write } from '../terminal.ts';

/** A pipe gets the exact text; a terminal gets none of its control characters. */
const forTerminal = (text: string) => text.replaceAll('\r\n', '\n').replace(/[^\n\t]+/g, printable);

async function text(path: string, flags: ReadFlags): Promise<void> {
  const kit = await loadKit(flags.plugin);
  // Only where there can be temporary files: a handler can't run while a decoder blocks the thread.
  if (!isFile(path) || /^(?:audio|video)\//.test((await kit.detect(sourceOf(path))) ?? ''))
    exitOnSignals();
  let hasText = false;
  const { warnings } = await kit.extractText(sourceOf(path), {
    ...readOptionsOf(flags),
    onText(piece) {
      hasText ||= /\S/.test(piece);
      return write(process.stdout.isTTY ? forTerminal(piece) : piece);
    },
  });
  warn(path, warnings ?? (hasText ? [] : [{ message: 'The file holds no text.' }]));
}

export function addText(program: Command): void {
  const command = program
    .command('text')
    .description("print the text that a file's Text-Code is made from")
    .argument('<file>', 'a file, or - for standard input')
    .addHelpText('after', examples({ 'iscc text report.pdf > report.txt': 'save the text' }))
    .action(text);
  for (const flag of readFlags()) command.addOption(flag);
}
