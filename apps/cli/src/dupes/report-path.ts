import { closeSync, openSync, readSync } from 'node:fs';
import { isKind } from '@iscc-kit/batch/internal/paths';
import { UsageError } from '../terminal.ts';

/** How every report begins. */
export const START =
  '<!doctype html>\n<html lang="en">\n<meta charset="utf-8">\n<meta name="generator" content="iscc dupes">\n';

/** The command changes no file of the user's, so it replaces only a report of its own, or an empty file. */
export function checkReportPath(path: string): void {
  if (!isKind(path, 'isFile')) return;
  const start = Buffer.alloc(START.length);
  let length = -1;
  try {
    const descriptor = openSync(path, 'r');
    length = readSync(descriptor, start);
    closeSync(descriptor);
  } catch {
    // What can't be read isn't known to be ours.
  }
  if (length !== 0 && start.toString() !== START) {
    throw new UsageError(`${path} is there already and is no earlier report. Name another file.`);
  }
}
