/** A database's URL in the wrong place must not be echoed, as a bad argument otherwise is. */
import { existsSync } from 'node:fs';
import { isUrlLike, withoutPassword } from '@iscc-kit/catalog-postgres/url';
import type { Command } from 'commander';
import { UsageError } from './terminal.ts';

const hasPassword = (text: string) => isUrlLike(text) && withoutPassword(text) !== text;

/** For commander's complaints, which quote an argument or what follows its `=`. */
export function hidePasswords(message: string, args: readonly string[]): string {
  return args
    .flatMap((arg) => [arg, arg.replace(/^--[^=]*=|^-\w/, '')])
    .filter(hasPassword)
    .sort((a, b) => b.length - a.length)
    .reduce((text, url) => text.replaceAll(url, () => withoutPassword(url)), message);
}

/** Before a command takes it for a file or a title, and prints or stores it. */
export function refuseMisplacedUrl(command: Command): void {
  const values = Object.entries(command.optsWithGlobals<Record<string, unknown>>())
    .flatMap(([name, value]) => (name === 'catalog' || name === 'dropCodes' ? [] : value))
    .filter((value) => typeof value === 'string')
    // Other options take free text and other URLs.
    .filter((value) => /^postgres\w*:\S/i.test(value));
  const url = [...command.args, ...values].find((text) => hasPassword(text) && !existsSync(text));
  if (url === undefined) return;
  throw new UsageError(
    `${withoutPassword(url)} looks like a URL with a password, which only --catalog takes. If it is a file, start it with ./`,
  );
}
