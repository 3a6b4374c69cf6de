import type { Command } from 'commander';
import { readSettingsOf } from 'iscc-kit';
import { examples, readFlags, type ReadFlags } from '../flags.ts';
import { loadKit } from '../kit.ts';
import { printable, warn, write } from '../terminal.ts';
import { runOne } from '../batch.ts';
import { run } from '../io.ts';

/** A pipe gets the exact text; a terminal gets none of its control characters. */
const forTerminal = (text: string) => text.replaceAll('\r\n', '\n').replace(/[^\n\t]+/g, printable);

async function text(path: string, flags: ReadFlags): Promise<void> {
  const { plugin } = flags;
  let hasText = false;
  function onText(piece: string) {
    hasText ||= /\S/.test(piece);
    return write(run.io.stdout.isTTY ? forTerminal(piece) : piece);
  }
  const options = { ...readSettingsOf(flags), onText };
  const { result, error } = await runOne(
    { kit: await loadKit(plugin), method: 'extractText', options, plugin },
    path,
  );
  if (error) throw error;
  const { warnings } = result;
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
