import { createHash } from 'node:crypto';
import { closeSync, openSync, readSync } from 'node:fs';
import { isKind } from '@iscc-kit/batch/internal/paths';
import { UsageError } from './terminal.ts';

/** How every report of a command begins. */
export const startOf = (command: string) =>
  `<!doctype html>\n<html lang="en">\n<meta charset="utf-8">\n<meta name="generator" content="iscc ${command}">\n`;

/** What a Content-Security-Policy allows a style or a script by. */
export const hashOf = (text: string) =>
  `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** The command changes no file of the user's, so it replaces only a report of its own, or an empty file. */
export function checkReportPath(path: string, command: string): void {
  if (!isKind(path, 'isFile')) return;
  const wanted = startOf(command);
  const start = Buffer.alloc(wanted.length);
  let length = -1;
  try {
    const descriptor = openSync(path, 'r');
    length = readSync(descriptor, start);
    closeSync(descriptor);
  } catch {
    // What can't be read isn't known to be ours.
  }
  if (length !== 0 && start.toString() !== wanted) {
    throw new UsageError(`${path} is there already and is no earlier report. Name another file.`);
  }
}
