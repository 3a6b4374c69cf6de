/** The report's sections, and the filter on their entries. */
import type { Report, ReportGroup } from './data.ts';
import { filesIn } from './ticks.ts';

export interface Entry {
  /** What the filter searches. */
  readonly text: string;
  readonly group?: ReportGroup;
  readonly notice?: Report['failures'][number];
}

export interface Section {
  readonly title: string;
  readonly meaning: string;
  readonly noun: string;
  readonly entries: readonly Entry[];
  /** The search didn't look for these. */
  readonly isLeftOut?: boolean;
}

/** macOS stores an accent apart from its letter, and a keyboard types them as one. */
const searchable = (text: string) => text.normalize().toLowerCase();

export function filtered(section: Section, filter: string): Section {
  const words = searchable(filter).split(/\s+/);
  return {
    ...section,
    entries: section.entries.filter(({ text }) => words.every((word) => text.includes(word))),
  };
}

const GROUP_SECTIONS: Record<ReportGroup['section'], [title: string, meaning: string]> = {
  identical: ['Identical', 'These files have the same bytes.'],
  same: [
    'Same content',
    'A look at these files found the same content. A file is marked “Copy” only if one that stays is no worse.',
  ],
  text: [
    'Same text',
    'These documents have the same words. Anything else may differ, such as ticks, marks or pictures, so they stay.',
  ],
  similar: [
    'Similar',
    'These files only look alike, and may be different works. Only those marked “Copy” are confirmed copies.',
  ],
};

function entryOf(group: ReportGroup): Entry {
  const names = group.sets.flatMap(filesIn).map(({ name }) => name);
  return { group, text: searchable(names.join('\n')) };
}

const noticeOf = (notice: Report['failures'][number]): Entry => ({
  notice,
  text: searchable(notice.name),
});

export const sectionsOf = ({ groups, failures, warnings, onlyIdentical }: Report): Section[] => [
  ...Object.entries(GROUP_SECTIONS).map(([section, [title, meaning]]) => ({
    title,
    meaning,
    noun: 'group',
    entries: groups.filter((group) => group.section === section).map(entryOf),
    isLeftOut: onlyIdentical && section !== 'identical',
  })),
  {
    title: 'Failed',
    meaning: "These files couldn't be read in full, so they may have copies that aren't shown.",
    noun: 'file',
    entries: failures.map(noticeOf),
  },
  {
    title: 'Warnings',
    meaning: 'These files were read with a doubt, so what is said of them may be incomplete.',
    noun: 'warning',
    entries: warnings.map(noticeOf),
  },
];
