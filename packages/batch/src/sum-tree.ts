import { stat } from 'node:fs/promises';
import { IsccError } from '@iscc-kit/codec';
import { checkOptions, checkString } from '@iscc-kit/codec/check';
import { readSource, type Kit, type Sum } from 'iscc-kit';
import { unreadable } from './file-errors.ts';
import { toFsPath, toSource } from './paths.ts';
import type { OptionsOf } from './pool/task.ts';
import { walkTree } from './walk-tree.ts';

async function checkFolder(folder: string): Promise<void> {
  const status = await stat(toFsPath(folder), { bigint: true }).catch((cause: unknown) => {
    if ((cause as NodeJS.ErrnoException).code === 'ENOENT')
      throw new IsccError('FILE_NOT_FOUND', 'There is no such folder.', { subject: folder, cause });
    throw unreadable(folder, 'folder', cause);
  });
  if (!status.isDirectory())
    throw new IsccError('FILE_UNREADABLE', 'It is not a folder.', { subject: folder });
}

async function* bytesOf(folder: string, signal?: AbortSignal): AsyncGenerator<Uint8Array> {
  for await (const path of walkTree(folder, { signal })) {
    try {
      yield* readSource(toSource(path), { signal });
    } catch (cause) {
      if (!(cause instanceof IsccError) || cause.code === 'ABORTED') throw cause;
      // FILE_NOT_FOUND would say that the tree itself is missing.
      if (cause.code === 'FILE_NOT_FOUND')
        throw new IsccError('FILE_CHANGED', 'It vanished while the tree was read.', {
          subject: path,
        });
      throw IsccError.from(cause, { subject: path, cause });
    }
  }
}

/**
 * The sum of a folder's files, one after another in the order of IEP-0017. A file that can't be read
 * fails it. Give it a kit rather than a pool, which would copy the bytes to a temporary file.
 */
export async function sumTree(
  kit: Kit,
  folder: string,
  options: Omit<NonNullable<OptionsOf<'sum'>>, 'filename'> = {},
): Promise<Sum> {
  checkString('folder', folder);
  checkOptions(options, ['wide', 'threads', 'signal', 'onProgress']);
  await checkFolder(folder);
  return kit.sum(bytesOf(folder, options.signal), options);
}
