import { mkdirSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { unwritable } from '@iscc-kit/batch/internal/file-errors';
import { realPath, toFsPath } from '@iscc-kit/batch/internal/paths';
import { IsccError } from '@iscc-kit/codec';
import { checkArray, checkOptions } from '@iscc-kit/codec/check';
import { checkTarget } from './save.ts';
import {
  tagFile,
  type GivenFields,
  type Reader,
  type Tagged,
  type TagOptions,
} from './tag-file.ts';

/** As `readWorks` of `@iscc-kit/catalog` gives them. */
export interface TagJob {
  readonly path: string;
  readonly given?: GivenFields | undefined;
  /** What is wrong with its row. */
  readonly error?: IsccError | undefined;
}

export interface TagFilesOptions extends TagOptions {
  /** Each copy has its original's path from this folder within the folder `output`. Any other has only its name there. */
  base?: string | undefined;
}

export type TagOutcome<Job> = { readonly job: Job } & (
  | { readonly result: Tagged; readonly error?: undefined }
  | { readonly error: IsccError; readonly result?: undefined }
);

function outputFor(path: string, folder: string, base = '.'): string {
  const within = relative(realPath(base), realPath(dirname(path)));
  const isOutside = isAbsolute(within) || within.split(sep)[0] === '..';
  const output = join(folder, isOutside ? '' : within, basename(path));
  try {
    mkdirSync(toFsPath(dirname(output)), { recursive: true });
  } catch (cause) {
    throw unwritable(output, cause);
  }
  return output;
}

/** Tags one file after the other. One that fails costs only itself. `output` is a folder here. */
export async function* tagFiles<Job extends TagJob>(
  kit: Reader,
  jobs: readonly Job[],
  { base, ...options }: TagFilesOptions,
): AsyncGenerator<TagOutcome<Job>, void, void> {
  checkArray('jobs', jobs);
  checkOptions(options, ['output', 'inPlace', 'limits', 'signal']);
  checkTarget(options);
  const seen = new Set<string>();
  for (const job of jobs) {
    try {
      if (job.error) throw job.error;
      const real = realPath(job.path);
      if (seen.has(real))
        throw new IsccError(
          'INVALID_ARGUMENT',
          'Its file is named twice, and only the first counts.',
        );
      seen.add(real);
      const output =
        options.output === undefined ? undefined : outputFor(job.path, options.output, base);
      yield { job, result: await tagFile(kit, job.path, job.given ?? {}, { ...options, output }) };
    } catch (error) {
      if (!(error instanceof IsccError) || error.code === 'ABORTED') throw error;
      yield { job, error };
    }
  }
}
