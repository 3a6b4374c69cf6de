/** The report's sections, of which one page is shown at a time. */
import type { Report, ReportGroup } from '../data.ts';
import { button, html } from './elements.ts';
import { groupView, type Drawing } from './group.ts';
import { filesIn } from './ticks.ts';
import { pathView } from './wording.ts';

export interface Entry {
  /** What the filter searches. */
  readonly text: string;
  readonly group?: ReportGroup;
  readonly draw: (drawing: Drawing) => HTMLElement;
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
export function searchable(text: string): string {
  return text.normalize().toLowerCase();
}

export function sectionsOf({ groups, failures, warnings, onlyIdentical }: Report): Section[] {
  const entriesOf = (section: ReportGroup['section']) =>
    groups
      .filter((group) => group.section === section)
      .map((group): Entry => ({
        group,
        text: searchable(
          group.sets
            .flatMap(filesIn)
            .map(({ name }) => name)
            .join('\n'),
        ),
        draw: (drawing) => groupView(group, drawing),
      }));
  const noticeOf = ({ name, message }: Report['failures'][number]) => ({
    text: searchable(name),
    draw: () =>
      html('article', { class: 'failure' }, pathView(name), html('p', { class: 'soft' }, message)),
  });
  return [
    {
      title: 'Identical',
      meaning: 'These files have the same bytes.',
      noun: 'group',
      entries: entriesOf('identical'),
    },
    {
      title: 'Same content',
      meaning:
        'A look at these files found the same content. A file is marked “Copy” only if one that stays is no worse.',
      noun: 'group',
      entries: entriesOf('same'),
      isLeftOut: onlyIdentical,
    },
    {
      title: 'Same text',
      meaning:
        'These documents have the same words. Anything else may differ, such as ticks, marks or pictures, so they stay.',
      noun: 'group',
      entries: entriesOf('text'),
      isLeftOut: onlyIdentical,
    },
    {
      title: 'Similar',
      meaning:
        'These files only look alike, and may be different works. Only those marked “Copy” are confirmed copies.',
      noun: 'group',
      entries: entriesOf('similar'),
      isLeftOut: onlyIdentical,
    },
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
}

/** `page` counts from 0. */
export function pagerView(page: number, pages: number, goTo: (page: number) => void): HTMLElement {
  const previous = button('Previous', () => goTo(page - 1));
  const next = button('Next', () => goTo(page + 1));
  previous.disabled = page === 0;
  next.disabled = page === pages - 1;
  const number = html('input', { type: 'number', min: 1, max: pages, value: page + 1 });
  number.addEventListener('change', () =>
    goTo(Math.max(1, Math.min(pages, Math.round(Number(number.value)))) - 1),
  );
  return html(
    'nav',
    { class: 'controls pager', 'aria-label': 'Pages' },
    previous,
    html('label', {}, 'Page ', number, ` of ${pages}`),
    next,
  );
}
