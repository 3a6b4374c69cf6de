import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { UsageError } from './terminal.ts';

/** A first word that is no command names a file. If there is none, it may be a command that is mistyped or lacks its parent. */
export async function checkSpelling(
  word: string,
  commands: readonly string[],
  whole: () => Command,
): Promise<void> {
  if (!/^[a-z][a-z-]+$/i.test(word) || [...commands, 'help'].includes(word) || existsSync(word))
    return;
  const { distance } = await import('fastest-levenshtein');
  const top = whole().commands;
  // Of two that are equally near, the earlier stays first: `verify`, and not `catalog verify`.
  const names = [
    ...top.map((one) => one.name()),
    ...top.flatMap((one) => one.commands.map((below) => `${one.name()} ${below.name()}`)),
  ];
  const lettersOf = (text: string) => text.split('').sort().join('');
  function gapTo(name: string): number {
    const [typed, meant] = [word.toLowerCase(), name.split(' ').at(-1)!];
    const edits = distance(typed, meant);
    // Two letters that have changed places are one slip.
    return edits === 2 && lettersOf(typed) === lettersOf(meant) ? 1 : edits;
  }
  const [nearest = ''] = names.sort((a, b) => gapTo(a) - gapTo(b));
  if (gapTo(nearest) <= (word.length > 3 ? 2 : 1))
    throw new UsageError(`There is no command or file "${word}". Did you mean "iscc ${nearest}"?`);
}
