/** The data that the command writes into a report. */
import type { GroupedFile } from '@iscc-kit/catalog/grouping';
import type { Difference } from '@iscc-kit/look';
import type { Thumbnail } from '../marks.ts';

export type { Thumbnail };

export interface Preview {
  thumbnail?: Thumbnail;
  text?: string;
}

/**
 * | Role        | Is                                                          | Ticked               |
 * | ----------- | ----------------------------------------------------------- | -------------------- |
 * | `copy`      | one that `--redundant` prints                               | by hand, or with all |
 * | `keep`      | any other file that a person may still choose to remove     | only by hand         |
 * | `protected` | in a folder to keep                                         | never                |
 * | `link`      | a second name of a file that stays, or may be one           | never                |
 * | `input`     | standard input, which is saved nowhere                      | never                |
 */
export type Role = 'copy' | 'keep' | 'protected' | 'link' | 'input';

export interface ReportFile extends Pick<GroupedFile, 'transient'> {
  /** The path as it was given, fit to be shown. */
  name: string;
  /** Absolute, since a downloaded list is used from another folder. */
  path: string;
  role: Role;
  /** Why it stays. */
  reason?: string;
  /** What it has that one of its copies lacks. */
  traits?: string;
  /** The name of the file that this is a hard link of. */
  linkOf?: string;
  warnings?: string[];
}

/** Files with the same bytes. */
export interface Version extends Pick<GroupedFile, 'filesize' | 'width' | 'height' | 'mode'> {
  files: [ReportFile, ...ReportFile[]];
  preview?: Preview;
}

/** Confirmed copies of each other. The file to keep comes first. */
export interface CopySet {
  versions: [Version, ...Version[]];
  /** From the group's first file. */
  differences: readonly Difference[];
  sameText?: true;
}

export interface ReportGroup {
  section: 'identical' | 'same' | 'text' | 'similar';
  gain: number;
  sets: CopySet[];
}

export interface Report {
  /** As `Date.now()`. */
  time: number;
  folder: string;
  files: number;
  gain: number;
  groups: ReportGroup[];
  failures: { name: string; message: string }[];
  warnings: { name: string; message: string }[];
  skipped?: string;
  onlyIdentical: boolean;
  previewsLeftOut: number;
}
