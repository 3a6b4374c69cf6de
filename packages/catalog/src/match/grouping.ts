/** The rules of `findDuplicateFiles` for files that aren't on a disk. This entry runs in browsers. */
import { checkArray, checkOptions, invalidArgument } from '@iscc-kit/codec/check';
import type { Look } from '@iscc-kit/look';
import type { IsccRecord } from 'iscc-kit';
import { codesIn, type CodedFile } from './groups/coded-file.ts';
import { groupByLook } from './groups/form-groups.ts';
import type { FileGroup } from './groups/group.ts';
import type { DuplicatesProgress } from './groups/asking.ts';
import { checkPath } from './checks.ts';

export type { FileGroup, GroupedFile } from './groups/group.ts';
export { GROUPING_OPTIONS } from './groups/options.ts';

export interface FileToGroup {
  /** Any name that no other of the files has. */
  readonly path: string;
  /** In `iso`, best made with `GROUPING_OPTIONS`. */
  readonly record: IsccRecord;
  /** In milliseconds since 1970. Of equal copies, the oldest is kept. */
  readonly modified?: number;
}

export interface GroupingOptions<File> {
  /** Looks at two of the files, as `createLooker` of `@iscc-kit/look` does. Many calls can come at once. */
  look: (a: File, b: File, ask: 'same' | 'differences') => Promise<Look>;
  onProgress?: (progress: DuplicatesProgress) => void;
}

function codedFileOf({ path, record, modified = 0 }: FileToGroup): CodedFile {
  checkPath(path);
  const { hash, ...codes } = codesIn(record);
  if (!hash) throw invalidArgument('record', 'one with an Instance-Code', record.units);
  const nanoseconds = BigInt(Math.round(modified)) * 1_000_000n;
  const status = { size: codes.facts.filesize, modified: nanoseconds, links: 1 };
  return { path, ...codes, hash, status };
}

/** Groups copies and look-alikes. Codes find the candidates, and `look` decides. Empty files form no group. */
export async function groupFiles<File extends FileToGroup>(
  files: readonly File[],
  options: GroupingOptions<File>,
): Promise<FileGroup[]> {
  checkArray('files', files);
  checkOptions(options, ['look', 'onProgress']);
  const { look, onProgress = () => {} } = options;
  if (typeof look !== 'function') throw invalidArgument('look', 'a function', look);
  const byPath = new Map(files.map((file) => [file.path, file]));
  if (byPath.size < files.length) throw invalidArgument('files', 'of different paths', files);
  const coded = files.filter(({ record }) => record.filesize !== 0).map(codedFileOf);
  return groupByLook(coded, {
    judge: (ask, a, b) => look(byPath.get(a.path)!, byPath.get(b.path)!, ask),
    onProgress,
  });
}
