import type { IsccRecord } from 'iscc-kit';
import type { Facts } from './group.ts';

/** How a file is stored. */
export interface Status {
  readonly size: number;
  readonly modified: bigint;
  /** Equal for all the names of one file. Undefined where the file system doesn't say. */
  readonly inode?: string;
  readonly links: number;
  /** Changes with any write, also one that puts the modification time back. */
  readonly stamp?: string;
}

/** What grouping needs to know of a file, wherever that is. */
export interface CodedFile {
  readonly path: string;
  readonly facts: Facts;
  /** Equal only for files with the same bytes: a whole hash, or a mark of those compared byte by byte. */
  readonly hash: string;
  readonly variants?: string[];
  readonly isProtected: boolean;
  readonly status?: Status;
}

export type Codes = Pick<IsccRecord, 'units'> & Partial<IsccRecord>;

export function codesIn(record: Codes) {
  const { iscc, units, untrimmed, filesize = 0, mediatype, mode, width, height } = record;
  const facts: Facts = { iscc, units, untrimmed, filesize, mediatype, mode, width, height };
  return { facts, hash: record.datahash ?? record.tophash, variants: record.variants };
}
