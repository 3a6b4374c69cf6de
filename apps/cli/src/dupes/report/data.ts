/** From the groups to the data that the page shows. Here it is decided which files may be ticked. */
import { isAbsolute, sep } from 'node:path';
import { realPath } from '@iscc-kit/batch/paths';
import type { Duplicates, FileGroup, GroupedFile } from '@iscc-kit/catalog';
import type { Difference } from '@iscc-kit/look';
import { STDIN } from '../../arguments.ts';
import { printable, withFlags } from '../../terminal.ts';
import type { Preview } from '../preview.ts';
import type { Previews } from './previews.ts';

export type Findings = Duplicates & { failures: { path: string; message: string }[] };

/**
 * | Role        | Is                                     | Ticked               |
 * | ----------- | -------------------------------------- | -------------------- |
 * | `copy`      | a confirmed copy                       | by hand, or with all |
 * | `keep`      | the one of its copies to keep          | only by hand         |
 * | `protected` | in a folder to keep                    | never                |
 * | `link`      | a second name of a file that stays     | never                |
 * | `input`     | standard input, which is saved nowhere | never                |
 */
export type Role = 'copy' | 'keep' | 'protected' | 'link' | 'input';

export interface ReportFile extends Pick<GroupedFile, 'keepReason'> {
  /** The path as it was given, fit to be shown. */
  name: string;
  /** Absolute, since a downloaded list is used from another folder. */
  path: string;
  role: Role;
  /** The name of the file that this is a hard link of. */
  linkOf?: string;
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
}

export interface ReportGroup {
  section: 'identical' | 'same' | 'similar';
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
  previewsLeftOut: number;
}

const stays = (file: GroupedFile) =>
  file.keep ?? file.protected ?? (file.sameAs ?? file.identicalTo) === undefined;

const firstNameOf = ({ hardLinkOf, path }: GroupedFile) => hardLinkOf ?? path;

/** A link is never offered: through a mount, it may be the only name of the file that stays. */
function roleOf(file: GroupedFile, staying: ReadonlySet<string>): Role {
  if (file.path === STDIN) return 'input';
  if (file.protected) return 'protected';
  if (stays(file)) return 'keep';
  return staying.has(firstNameOf(file)) ? 'link' : 'copy';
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

function setsOf({ files }: FileGroup, folder: string, previews: Previews): CopySet[] {
  const staying = new Set(files.filter(stays).map(firstNameOf));
  const sets = new Map<string | undefined, CopySet>();
  const versions = new Map<string | undefined, Version>();
  for (const file of files) {
    const { path, filesize, width, height, mode, keepReason, hardLinkOf, differences = [] } = file;
    const shown: ReportFile = {
      name: printable(path),
      path: within(folder, path),
      role: roleOf(file, staying),
      keepReason,
      linkOf: hardLinkOf && printable(hardLinkOf),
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
    else sets.set(path, { versions: [version], differences: differences.map(printableDifference) });
  }
  return [...sets.values()];
}

export function reportOf({ groups, files, gain, failures }: Findings, previews: Previews): Report {
  const folder = realPath('.');
  return {
    time: Date.now(),
    folder: printable(folder),
    files,
    gain,
    groups: groups.map((group) => ({
      section: group.kind === 'identical' || group.kind === 'similar' ? group.kind : 'same',
      gain: group.gain,
      sets: setsOf(group, folder, previews),
    })),
    failures: failures.map(({ path, message }) => ({
      name: printable(path),
      message: printable(withFlags(message)),
    })),
    previewsLeftOut: previews.leftOut,
  };
}
