import { createReadStream } from 'node:fs';
import { isAbsolute } from 'node:path';
import { isKind, realPath, splitPart } from '@iscc-kit/batch/internal/paths';
import type { Catalog, NewItem } from '@iscc-kit/catalog';
import { IsccError } from '@iscc-kit/codec';
import { isObject, messageOf } from '@iscc-kit/codec/check';
import { STDIN } from '../arguments.ts';
import { counted } from '../matching.ts';
import { print, printJson, warn } from '../terminal.ts';
import type { Work } from './open.ts';
import { run } from '../io.ts';
import { linesOf } from '../lines.ts';

/**
 * `iscc --json` has paths as they were typed, where the catalog has real ones. And its failures name no
 * edition, so one must not take the place of an entry.
 */
async function* fitting(catalog: Catalog, line: unknown): AsyncGenerator<NewItem> {
  if (!isObject(line) || typeof line.path !== 'string') {
    yield line as NewItem;
    return;
  }
  const path =
    !isAbsolute(line.path) && (isKind(line.path, 'isFile') || splitPart(line.path))
      ? realPath(line.path)
      : line.path;
  if (line.error && !line.edition && (await catalog.get(path))) {
    warn(path, [
      { message: 'Its failure names no edition, and is skipped to keep what the catalog has.' },
    ]);
  } else yield { ...line, path } as NewItem;
}

const onNotice = ({ path, message }: { path: string; message: string }) =>
  warn(path, [{ message }]);

export const importAll: Work<object> = {
  creates: true,
  async run(catalog, [path = STDIN], { json }) {
    let number = 0;
    async function* items(): AsyncGenerator<NewItem> {
      try {
        for await (const line of linesOf(path === STDIN ? run.io.stdin : createReadStream(path))) {
          number++;
          if (line.trim() !== '') yield* fitting(catalog, JSON.parse(line));
        }
      } catch (cause) {
        if (cause instanceof IsccError) throw cause;
        const code = cause instanceof SyntaxError ? 'INVALID_ARGUMENT' : 'FILE_UNREADABLE';
        throw new IsccError(code, `It can't be read as JSON Lines: ${messageOf(cause)}`, { cause });
      }
    }

    // The catalog checks each item as it takes it, so the last line read is the one at fault.
    const imported = await catalog.import(items(), { onNotice }).catch((cause: unknown) => {
      if (!(cause instanceof IsccError)) throw cause;
      const place = cause.code.startsWith('INVALID') ? `${path}, line ${number}` : path;
      const reason = `Nothing was imported. ${place}: ${cause.subject ? `${cause.subject}: ` : ''}${cause.reason}`;
      throw IsccError.from(cause, { subject: undefined, reason, cause });
    });
    await (json ? printJson({ imported }) : print(`Imported ${counted(imported, 'item')}.`));
  },
};
