/** Everything that the command prints goes through here. */
import { once } from 'node:events';
import { styleText } from 'node:util';
import { describeProblem, type IsccError } from '@iscc-kit/codec';
import { printable } from '@iscc-kit/codec/checksum';
import { describeWarning } from '@iscc-kit/registry';
import { OPTIONS, type Warning } from 'iscc-kit';
import { run, type Output } from './io.ts';
import { spellingOf } from './option-flags.ts';

/** The command was called wrongly: exit status 2. */
export class UsageError extends Error {}

export { printable };

type Style = Parameters<typeof styleText>[0];

export function paint(style: Style, text: string, stream: Output = run.io.stdout) {
  const hasColour = stream.isTTY && stream.hasColors?.();
  return hasColour ? styleText(style, text, { validateStream: false }) : text;
}

/** Writes what `write` has gathered: at the end of the tick, and before a message, so that the two stay in order. */
const flush = () => run.io.stdout.uncork();

/** A line of progress on a terminal, which the next output replaces. */
export function showStatus(text: string): void {
  if (!run.io.stderr.isTTY) return;
  run.io.stderr.write(`\r\x1b[K${printable(text).slice(0, (run.io.stderr.columns || 80) - 1)}`);
  run.hasStatusLine = true;
}

export function clearStatus(): void {
  if (run.hasStatusLine) run.io.stderr.write('\r\x1b[K');
  run.hasStatusLine = false;
}

/** For a command whose work counts even if nobody reads its output to the end. */
export function outliveReader(): void {
  run.outlivesReader = true;
}

export function watchOutput(): void {
  run.io.stderr.on('error', () => {});
  run.io.stdout.on('error', (error: NodeJS.ErrnoException) => {
    // A closed pipe means that the reader, such as `head`, has seen enough.
    run.isReaderGone = error.code === 'EPIPE';
    if (!run.isReaderGone) fail(`The output can't be written: ${error.message}`);
    if (!run.isReaderGone || !run.outlivesReader) process.exit(run.status);
  });
}

/** Waits for a slow reader, so that output doesn't pile up in memory. */
export async function write(output: string | Uint8Array): Promise<void> {
  clearStatus();
  if (run.isReaderGone) return;
  // Lines that are ready together go out in one write, as each write wakes a pipe's reader.
  if (!run.io.stdout.isTTY && !run.io.stdout.writableCorked) {
    run.io.stdout.cork();
    process.nextTick(flush);
  }
  if (run.io.stdout.write(output)) return;
  // An error ends the wait too, and `watchOutput` deals with it.
  await once(run.io.stdout, 'drain').catch(() => {});
}

export const print = (line: string) => write(`${line}\n`);

/** A file gets the exact text, and a terminal none of its control characters. */
export async function printCsv(lines: AsyncIterable<string>): Promise<void> {
  for await (const line of lines)
    await (run.io.stdout.isTTY ? print(printable(line.trim())) : write(line));
}

const inJson = (character: string) =>
  printable(character) === character
    ? character
    : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

export function printJson(value: unknown): Promise<void> {
  return print(JSON.stringify(value).replace(/[^ -~]/gu, inJson));
}

/** The flags for options outside the facade's table, or in place of the one that the table gives. */
const OTHER_FLAGS = new Map([
  ['acceptCorrupt', 'add --accept-corrupt'],
  ['force', '--force'],
  ['parts', '--inside'],
  ['noAuth', '--no-auth'],
  ['plugins', '--plugin'],
  ['queue', '--queue'],
]);

function flagOf(option: string): string | undefined {
  const [name = '', limit] = option.split('.');
  if (limit) return `--limit ${limit}=N`;
  return OTHER_FLAGS.get(name) ?? (Object.hasOwn(OPTIONS, name) ? spellingOf(name) : undefined);
}

/** What is wrong and what to do, with a flag for the option. It doesn't name the file. */
export const reasonOf = (error: IsccError) => describeProblem(error, flagOf);

export const wordsOf = (warning: Omit<Warning, 'code'>) => describeWarning(warning, flagOf);

function report(label: string, style: Style, message: string): void {
  flush();
  clearStatus();
  run.io.stderr.write(`iscc: ${paint(style, label, run.io.stderr)}${printable(message)}\n`);
}

export const inform = (message: string) => report('', 'reset', message);

export function warn(path: string, warnings: readonly Omit<Warning, 'code'>[] = []): void {
  for (const warning of warnings) report('warning: ', 'yellow', `${path}: ${wordsOf(warning)}`);
}

/** Reports an error and sets the exit status. The command goes on. */
export function fail(error: string | IsccError, status = run.errorStatus ?? 1): void {
  const subject =
    typeof error === 'string' || error.subject === undefined ? '' : `${error.subject}: `;
  report('error: ', 'red', subject + (typeof error === 'string' ? error : reasonOf(error)));
  run.status = status;
}
