import { IsccError, type ErrorCode } from '@iscc-kit/codec';
import type { IdentifyOptions, Kit, Progress, Source } from 'iscc-kit';
import { STDIN, toSource } from '../paths.ts';

/** What can be asked about a file. Each gives plain data, which can pass between processes. */
const METHODS = {
  identify: (kit: Kit, source: Source, options: TaskOptions) => kit.identify(source, options),
  sum: (kit: Kit, source: Source, options: TaskOptions) => kit.sum(source, options),
  softBinding: (kit: Kit, source: Source, options: TaskOptions) => kit.softBinding(source, options),
  preview: async (kit: Kit, source: Source, options: TaskOptions) =>
    (await import('./preview.ts')).preview(kit, source, options),
};

export type Method = keyof typeof METHODS;
export type TaskOptions = IdentifyOptions & { wide?: boolean };
export type ResultOf<M extends Method> = Awaited<ReturnType<(typeof METHODS)[M]>>;

export interface Task<M extends Method = Method> {
  readonly method: M;
  readonly path: string;
  readonly options: TaskOptions;
}

export interface Failure {
  readonly code: ErrorCode;
  readonly message: string;
}

export type Outcome<M extends Method = Method> =
  | { readonly path: string; readonly result: ResultOf<M>; readonly error?: undefined }
  | { readonly path: string; readonly error: Failure; readonly result?: undefined };

/** What a child process sends: signs of life with the progress so far, then the outcome. */
export type Report = { progress?: Progress } | { outcome: Outcome };

export const failed = (path: string, { code, message }: Failure): Outcome<never> => ({
  path,
  error: { code, message },
});

export async function runTask<M extends Method>(
  kit: Kit,
  { method, path, options }: Task<M>,
  onProgress: (progress: Progress) => void,
): Promise<Outcome<M>> {
  let source: Source | undefined;
  try {
    source = toSource(path);
    return {
      path,
      result: (await METHODS[method](kit, source, { ...options, onProgress })) as ResultOf<M>,
    };
  } catch (error) {
    if (!(error instanceof IsccError)) throw error;
    // The library names a file as it was given to it, which may be as a URL, and a stream not at all.
    const reason =
      source instanceof URL ? error.message.replace(`${source.href}: `, '') : undefined;
    const named = path === STDIN ? `standard input: ${error.message}` : error.message;
    return failed(path, { code: error.code, message: reason ? `${path}: ${reason}` : named });
  }
}
