/** From the groups to the data that the page shows. */
import { isAbsolute, sep } from 'node:path';
import { realPath } from '@iscc-kit/batch/paths';
import type { Duplicates, FileGroup, GroupedFile } from '@iscc-kit/catalog';
import type { Difference } from '@iscc-kit/look';
import { STDIN } from '../../arguments.ts';
import { printable, withFlags } from '../../terminal.ts';
import type { Preview } from '../preview.ts';
import { describeSkipped, whyKept } from '../reasons.ts';
import type { Previews } from './previews.ts';

interface Notice {
  path: string;
  message: string;
}

export interface Findings extends Duplicates {
  failures: Notice[];
  warnings: Notice[];
  /** The paths that `--redundant` prints. */
  redundant: ReadonlySet<string>;
  /** Only exact copies were looked for. */
  onlyIdentical: boolean;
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

const SECTIONS: Record<FileGroup['kind'], ReportGroup['section']> = {
  identical: 'identical',
  'same data': 'same',
  'same content': 'same',
  'same text': 'text',
  similar: 'similar',
};

/** A second name is never offered: through a mount, it may be the only name of the file that stays. */
function roleOf(file: GroupedFile, redundant: Findings['redundant']): Role {
  if (file.path === STDIN) return 'input';
  if (file.protected) return 'protected';
  if (redundant.has(file.path)) return 'copy';
  const isSecondName = file.hardLinkOf !== undefined || file.keepReason === 'may be the same file';
  return isSecondName ? 'link' : 'keep';
}

/** `resolve` would shorten `..`, which is wrong behind a linked folder. */
const within = (folder: string, path: string) =>
  isAbsolute(path)
    ? path
    : (folder.endsWith(sep) ? folder : folder + sep) + path.replace(/^(?:\.\/+)+/, '');

function printableDifference(difference: Difference): Difference {
  const summary = printable(difference.summary);
  if (difference.type !== 'words') return { ...difference, summary };
  const { a, b, before, after } = difference;
  return {
    type: 'words',
    summary,
    a: printable(a),
    b: printable(b),
    before: printable(before),
    after: printable(after),
  };
}

interface Context extends Pick<Findings, 'redundant'> {
  readonly folder: string;
  readonly previews: Previews;
  readonly warningsByName: ReadonlyMap<string, string[]>;
}

function setsOf({ files }: FileGroup, context: Context): CopySet[] {
  const { folder, previews, redundant, warningsByName } = context;
  const sets = new Map<string | undefined, CopySet>();
  const versions = new Map<string | undefined, Version>();
  for (const file of files) {
    const { path, filesize, width, height, mode, hardLinkOf, sameText, differences = [] } = file;
    const shown: ReportFile = {
      name: printable(path),
      path: within(folder, path),
      role: roleOf(file, redundant),
      reason: printable(whyKept(file)) || undefined,
      transient: file.transient,
      linkOf: hardLinkOf && printable(hardLinkOf),
      warnings: warningsByName.get(printable(path)),
    };
    const twin = versions.get(file.identicalTo);
    if (twin) {
      twin.files.push(shown);
      continue;
    }
    const preview = previews.byPath.get(path);
    const version: Version = { files: [shown], filesize, width, height, mode, preview };
    versions.set(path, version);
    const set = sets.get(file.sameAs);
    if (set) set.versions.push(version);
    else
      sets.set(path, {
        versions: [version],
        differences: differences.map(printableDifference),
        sameText,
      });
  }
  return [...sets.values()];
}

const printableNotice = ({ path, message }: Notice) => ({
  name: printable(path),
  message: printable(withFlags(message)),
});

export function reportOf(found: Findings, previews: Previews): Report {
  const { groups, files, gain, redundant, onlyIdentical } = found;
  const folder = realPath('.');
  const warnings = found.warnings.map(printableNotice);
  const warningsByName = new Map<string, string[]>();
  for (const { name, message } of warnings)
    warningsByName.set(name, [...(warningsByName.get(name) ?? []), message]);
  const skipped = describeSkipped(found.skipped);
  return {
    time: Date.now(),
    folder: printable(folder),
    files,
    gain,
    groups: groups.map((group) => ({
      section: SECTIONS[group.kind],
      gain: group.gain,
      sets: setsOf(group, { folder, previews, redundant, warningsByName }),
    })),
    failures: found.failures.map(printableNotice),
    warnings,
    skipped: skipped && printable(skipped),
    onlyIdentical,
    previewsLeftOut: previews.leftOut,
  };
}
