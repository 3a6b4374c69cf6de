/** From the groups to the data that the page shows. */
import { isAbsolute, sep } from 'node:path';
import { realPath } from '@iscc-kit/batch/internal/paths';
import type { Duplicates, FileGroup, GroupedFile } from '@iscc-kit/catalog';
import type { Difference } from '@iscc-kit/look';
import type { CopySet, Report, ReportFile, ReportGroup, Role, Version } from '@iscc-kit/web/report';
import { STDIN } from '../../arguments.ts';
import { printable } from '../../terminal.ts';
import { describeSkipped, traitsOf, whyKept } from '../reasons.ts';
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

interface SetOptions extends Pick<Findings, 'redundant'> {
  readonly folder: string;
  readonly previews: Previews;
  readonly warningsByName: ReadonlyMap<string, string[]>;
}

function setsOf({ files }: FileGroup, options: SetOptions): CopySet[] {
  const { folder, previews, redundant, warningsByName } = options;
  const sets = new Map<string | undefined, CopySet>();
  const versions = new Map<string | undefined, Version>();
  for (const file of files) {
    const { path, filesize, width, height, mode, hardLinkOf, sameText, differences = [] } = file;
    const shown: ReportFile = {
      name: printable(path),
      path: within(folder, path),
      role: roleOf(file, redundant),
      reason: printable(whyKept(file)) || undefined,
      traits: printable(traitsOf(file)) || undefined,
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
  message: printable(message),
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
