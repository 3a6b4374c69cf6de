import type { IsccRecord } from 'iscc-kit';
import { hasFeaturelessText } from '@iscc-kit/codec';
import { compacted, hasPassages, type Printed } from '@iscc-kit/prints';
import type { Facts, PinReason } from './group.ts';

/** How a file is stored. */
export interface Status {
  readonly size: number;
  readonly modified: bigint;
  /** Equal for all the names of one file. Undefined where the file system doesn't say. */
  readonly inode?: string;
  readonly links: number;
  /** Changes with any write, also one that puts the modification time back. */
  readonly stamp?: string;
  /** Whether nothing shows that this and the other are two files. */
  mayBeSameFile?(other: Status): boolean;
}

/** Why a file stays in its place, whatever copies it has. `by` is the link, page or other file that needs it. */
export interface Pin {
  readonly reason: PinReason;
  readonly by?: string;
}

/** What grouping needs to know of a file, wherever that is. */
export interface CodedFile {
  readonly path: string;
  readonly facts: Facts;
  /** Equal only for files with the same bytes: a whole hash, or a mark of those compared byte by byte. */
  readonly hash: string;
  readonly variants?: string[];
  readonly passages?: Printed;
  readonly status?: Status;
  /** For a part: the file that it is in. A part has no `status` of its own. */
  readonly within?: Pick<CodedFile, 'path' | 'status'> & { readonly parts: number };
  /** It is an archive whose parts are searched too. It shares bytes with those, so its Data-Code isn't matched. */
  readonly isOpened?: boolean;
  readonly pin?: Pin;
  /** It is in a recycle bin, or is a pipe or a part, so no file may go because of it. */
  readonly isTransient?: boolean;
}

export type Codes = Pick<IsccRecord, 'units'> & Partial<IsccRecord>;

export function codesIn(record: Codes) {
  const { iscc, units, untrimmed, filesize = 0, mediatype, mode, width, height } = record;
  const facts: Facts = { iscc, units, untrimmed, filesize, mediatype, mode, width, height };
  // Only its warnings keep such a Text-Code out of the matching.
  if (hasFeaturelessText(record)) facts.warnings = record.warnings;
  const passages = hasPassages(record)
    ? { ...compacted(record), mode, warnings: facts.warnings }
    : undefined;
  return { facts, hash: record.datahash ?? record.tophash, variants: record.variants, passages };
}
