/** The groups, for a terminal. */
import type { Duplicates, FileGroup, GroupedFile } from '@iscc-kit/catalog';
import { counted, describeSize } from '../matching.ts';
import { paint, printable } from '../terminal.ts';

const MOST_DIFFERENCES = 3;

function noteOf(file: GroupedFile, kind: FileGroup['kind']): string {
  const { keepReason, identicalTo, sameAs, hardLinkOf, differences = [] } = file;
  const distinct = [...new Set(differences.map(({ summary }) => summary))];
  const summaries = distinct.slice(0, MOST_DIFFERENCES);
  const notes = [
    keepReason !== 'only copy' && keepReason,
    summaries.join(', ') + (distinct.length > summaries.length ? ', …' : ''),
    hardLinkOf !== undefined && `hard link of ${hardLinkOf}`,
    kind !== 'identical' &&
      hardLinkOf === undefined &&
      identicalTo !== undefined &&
      `identical to ${identicalTo}`,
    kind === 'similar' && identicalTo === undefined && sameAs !== undefined && `same as ${sameAs}`,
    file.protected && keepReason !== 'protected' && 'protected',
  ];
  return notes.filter(Boolean).join('; ');
}

export function describeGroup({ kind, files }: FileGroup): string {
  const lines = files.map((file) => {
    const note = noteOf(file, kind);
    const role = file.keep || file.protected ? paint('green', 'keep') : 'copy';
    return `  ${role}  ${describeSize(file.filesize).padStart(8)}  ${printable(file.path + (note && `  (${note})`))}`;
  });
  return [paint('bold', kind), ...lines, ''].join('\n');
}

export const describeTotal = ({ groups, files, gain }: Duplicates) =>
  `${counted(groups.length, 'group')} among ${counted(files, 'file')}. Removing the copies would free ${describeSize(gain)}.`;
