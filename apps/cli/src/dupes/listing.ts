/** The groups, for a terminal. */
import type { Duplicates, FileGroup, GroupedFile } from '@iscc-kit/catalog';
import { counted, describeSize } from '../matching.ts';
import { paint, printable } from '../terminal.ts';
import { whyKept } from './reasons.ts';

const MOST_DIFFERENCES = 3;

function noteOf(file: GroupedFile, { kind, files }: FileGroup, hasSeveralSets: boolean): string {
  const { keepReason, identicalTo, sameAs, hardLinkOf, sameText, differences = [] } = file;
  const distinct = [...new Set(differences.map(({ summary }) => summary))];
  const summaries = distinct.slice(0, MOST_DIFFERENCES);
  const notes = [
    whyKept(file),
    sameText && kind !== 'same text' && `same text as ${files[0]!.path}`,
    summaries.join(', ') + (distinct.length > summaries.length ? ', …' : ''),
    hardLinkOf !== undefined && keepReason !== 'hard link' && `hard link of ${hardLinkOf}`,
    kind !== 'identical' &&
      hardLinkOf === undefined &&
      identicalTo !== undefined &&
      `identical to ${identicalTo}`,
    hasSeveralSets && identicalTo === undefined && sameAs !== undefined && `same as ${sameAs}`,
  ];
  return notes.filter(Boolean).join('; ');
}

export function describeGroup(group: FileGroup): string {
  const { kind, files } = group;
  const hasSeveralSets = files.some(({ differences }) => differences);
  const lines = files.map((file) => {
    const note = noteOf(file, group, hasSeveralSets);
    const role = file.keep ? paint('green', 'keep') : 'copy';
    return `  ${role}  ${describeSize(file.filesize).padStart(8)}  ${printable(file.path + (note && `  (${note})`))}`;
  });
  return [paint('bold', kind), ...lines, ''].join('\n');
}

export const describeTotal = ({ groups, files, gain }: Duplicates) =>
  `${counted(groups.length, 'group')} among ${counted(files, 'file')}. Removing the copies would free ${describeSize(gain)}.`;
