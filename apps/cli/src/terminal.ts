/** Everything that the command prints goes through here. */
import { once } from 'node:events';
import { styleText } from 'node:util';
import { printable } from '@iscc-kit/codec/checksum';
import type { Warning } from 'iscc-kit';

/** The command was called wrongly: exit status 2. */
export class UsageError extends Error {}

export { printable };

type Style = Parameters<typeof styleText>[0];

export function paint(style: Style, text: string, stream: NodeJS.WriteStream = process.stdout) {
  const hasColour = stream.isTTY && stream.hasColors();
  return hasColour ? styleText(style, text, { validateStream: false }) : text;
}

let statusShown = false;

/** A line of progress on a terminal, which the next output replaces. */
export function showStatus(text: string): void {
  if (!process.stderr.isTTY) return;
  process.stderr.write(`\r\x1b[K${printable(text).slice(0, (process.stderr.columns || 80) - 1)}`);
  statusShown = true;
}

export function clearStatus(): void {
  if (statusShown) process.stderr.write('\r\x1b[K');
  statusShown = false;
}

let outlivesReader = false;
let readerIsGone = false;

/** For a command whose work counts even if nobody reads its output to the end. */
export function outliveReader(): void {
  outlivesReader = true;
}

export function watchOutput(): void {
  process.stderr.on('error', () => {});
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    // A closed pipe means that the reader, such as `head`, has seen enough.
    readerIsGone = error.code === 'EPIPE';
    if (!readerIsGone) fail(`The output can't be written: ${error.message}`);
    if (!readerIsGone || !outlivesReader) process.exit();
  });
}

/** Waits for a slow reader, so that output doesn't pile up in memory. */
export async function write(output: string | Uint8Array): Promise<void> {
  clearStatus();
  if (readerIsGone || process.stdout.write(output)) return;
  // An error ends the wait too, and `watchOutput` deals with it.
  await once(process.stdout, 'drain').catch(() => {});
}

export const print = (line: string) => write(`${line}\n`);

const inJson = (character: string) =>
  printable(character) === character
    ? character
    : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

export function printJson(value: unknown): Promise<void> {
  return print(JSON.stringify(value).replace(/[^ -~]/gu, inJson));
}

const FLAGS: Partial<Record<string, string>> = {
  acceptCorrupt: 'add --accept-corrupt',
  encoding: '--encoding',
  mediaType: '--media-type',
  name: '--title',
  noAuth: '--no-auth',
  plugins: '--plugin',
  token: '--token',
};

/** The libraries name their options, and the user of the command knows them as flags. */
export const withFlags = (message: string) =>
  message.replace(
    /the option "(\w+)"/g,
    (words, name: string) => (Object.hasOwn(FLAGS, name) && FLAGS[name]) || words,
  );

function report(label: string, style: Style, message: string): void {
  clearStatus();
  process.stderr.write(
    `iscc: ${paint(style, label, process.stderr)}${printable(withFlags(message))}\n`,
  );
}

export const inform = (message: string) => report('', 'reset', message);

export function warn(path: string, warnings: readonly Pick<Warning, 'message'>[] = []): void {
  for (const { message } of warnings) report('warning: ', 'yellow', `${path}: ${message}`);
}

/** Reports an error and sets the exit status. The command goes on. */
export function fail(message: string, status = 1): void {
  report('error: ', 'red', message);
  process.exitCode = status;
}
