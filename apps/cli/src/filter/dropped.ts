/** The file of `--dropped`. */
import { closeSync, fstatSync, openSync, statSync, writeFileSync } from 'node:fs';
import { splitPart, toFsPath } from '@iscc-kit/batch/internal/paths';
import { messageOf } from '@iscc-kit/codec/check';
import type { Row } from '@iscc-kit/filter';
import { IsccError } from 'iscc-kit';
import { isFile } from '../arguments.ts';
import { run } from '../io.ts';
import { UsageError } from '../terminal.ts';

/** Opening it empties it, so it must be none of the files that are still to be read or written. */
function openDropped(path: string, inputs: readonly string[]): number {
  const statusOf = (one: string) =>
    statSync(toFsPath(one), { bigint: true, throwIfNoEntry: false });
  const own = statusOf(path);
  const streams = run.io.stdin === process.stdin ? [0, 1] : [];
  const others = [
    ...inputs
      .map((one) => splitPart(one)?.file ?? one)
      .filter(isFile)
      .map(statusOf),
    ...streams.map((one) => fstatSync(one, { bigint: true })),
  ];
  if (own?.isFile() && others.some((other) => other?.ino === own.ino && other.dev === own.dev))
    throw new UsageError(`--dropped ${path}: It is also an input or the output.`);
  return writing(path, () => openSync(toFsPath(path), 'w'));
}

function writing<T>(subject: string, work: () => T): T {
  try {
    return work();
  } catch (cause) {
    throw new IsccError('FILE_UNWRITABLE', `It can't be written: ${messageOf(cause)}`, {
      subject,
      cause,
    });
  }
}

const recordOf = ({ line, matched, bytes }: Row) =>
  `{"line":${line},"matched":${JSON.stringify(matched)},"row":${new TextDecoder().decode(bytes).trim()}}\n`;

/** The first `add` empties the file, so that a misspelt input leaves it as it was. */
export function droppedFile(path: string, inputs: readonly string[]) {
  let descriptor: number | undefined;
  return {
    add(rows: readonly Row[]): void {
      const file = (descriptor ??= openDropped(path, inputs));
      const lines = rows.filter(({ matched }) => matched).map(recordOf);
      writing(path, () => writeFileSync(file, lines.join('')));
    },
    close(): void {
      if (descriptor !== undefined) closeSync(descriptor);
    },
  };
}
