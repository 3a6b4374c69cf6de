/** Puts the page together, and holds its state. */
import type { Report } from '../data.ts';
import { basketView } from './basket.ts';
import { button, dress, fill, html } from './elements.ts';
import type { Drawing } from './group.ts';
import { pagerView, searchable, sectionsOf, type Entry, type Section } from './sections.ts';
import { tickCopies, type Ticks } from './ticks.ts';
import { amount, sizeOf } from './wording.ts';

export function summaryView({
  time,
  folder,
  files,
  gain,
  groups,
  skipped,
  onlyIdentical,
  previewsLeftOut,
}: Report): HTMLElement {
  const when = new Date(time).toLocaleString('en', { dateStyle: 'long', timeStyle: 'short' });
  const leftOut = `To keep this report small, it leaves out ${amount(previewsLeftOut, 'preview')}. Search fewer folders to see them.`;
  return html(
    'header',
    {},
    html('h1', {}, 'Duplicates'),
    html(
      'p',
      { class: 'gain' },
      ...(groups.length > 0
        ? [html('b', {}, sizeOf(gain)), ' to gain by removing confirmed copies']
        : [onlyIdentical ? 'No exact copies were found.' : 'None were found.']),
    ),
    html(
      'p',
      { class: 'soft' },
      `${amount(groups.length, 'group')} among ${amount(files, 'file')}, as they were on ${when}. Paths start in ${folder}. This page changes no file.`,
    ),
    onlyIdentical &&
      html(
        'p',
        { class: 'notice' },
        'Only exact copies were looked for. Run it without --identical to find files with the same content or text, and similar ones.',
      ),
    skipped && html('p', { class: 'notice' }, skipped),
    previewsLeftOut > 0 && html('p', { class: 'notice' }, leftOut),
  );
}

export function tabContentOf(
  { title, noun, isLeftOut }: Section,
  entries: readonly Entry[],
): HTMLElement[] {
  const gain = entries.reduce((sum, { group }) => sum + (group?.gain ?? 0), 0);
  const facts = amount(entries.length, noun) + (gain > 0 ? ` · ${sizeOf(gain)}` : '');
  return [
    html('b', {}, title),
    html('span', { class: 'soft' }, isLeftOut ? 'Not looked for' : facts),
  ];
}

export function start(): void {
  const PAGE_SIZE = 20;
  const report = JSON.parse(document.getElementById('report')!.textContent) as Report;
  const sections = sectionsOf(report);
  let current = sections.find(({ entries }) => entries.length > 0) ?? sections[0]!;
  let followers: (() => void)[] = [];

  const ticks: Ticks = {
    files: new Set(),
    changed() {
      for (const update of [basket.update, ...followers]) update();
    },
  };
  const drawing: Drawing = {
    ticks,
    follow(update) {
      followers.push(update);
      update();
    },
  };

  const basket = basketView(
    report.groups.flatMap(({ sets }) => sets),
    ticks,
  );
  const filter = html('input', {
    type: 'search',
    placeholder: 'Filter by name or folder',
    'aria-label': 'Filter by name or folder',
  });
  const matchingGroups = () => sections.flatMap(matchesIn).flatMap(({ group }) => group ?? []);
  const tickAll = button('', () => tickCopies(matchingGroups(), ticks), 'primary');
  const tabs = new Map(sections.map((section) => [section, button('', () => show(section))]));
  const list = html('section', { tabindex: -1 });

  function matchesIn({ entries }: Section): Entry[] {
    const words = searchable(filter.value).split(/\s+/);
    return entries.filter(({ text }) => words.every((word) => text.includes(word)));
  }

  function turnTo(page: number): void {
    show(current, page);
    list.focus({ preventScroll: true });
    list.scrollIntoView();
  }

  function show(section: Section, page = 0): void {
    current = section;
    followers = [];
    const isFiltered = filter.value.trim() !== '';
    tickAll.textContent = isFiltered
      ? 'Tick confirmed copies in matching groups'
      : 'Tick all confirmed copies';
    for (const [own, tab] of tabs) {
      fill(
        dress(tab, { 'aria-pressed': String(own === section) }),
        ...tabContentOf(own, matchesIn(own)),
      );
    }
    const entries = matchesIn(section);
    const pages = Math.ceil(entries.length / PAGE_SIZE);
    const none = isFiltered ? 'Nothing in this section matches the filter.' : 'There are none.';
    const nothing = section.isLeftOut ? 'These were not looked for.' : none;
    fill(
      list,
      html('h2', {}, section.title),
      html('p', { class: 'soft' }, entries.length > 0 ? section.meaning : nothing),
      ...entries.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE).map(({ draw }) => draw(drawing)),
      pages > 1 && pagerView(page, pages, turnTo),
    );
  }

  filter.addEventListener('input', () => {
    show([current, ...sections].find((section) => matchesIn(section).length > 0) ?? current);
  });
  show(current);
  basket.update();
  document.body.append(
    summaryView(report),
    html(
      'main',
      {},
      html('nav', { class: 'tabs', 'aria-label': 'Sections' }, ...tabs.values()),
      html('div', { class: 'controls tools' }, filter, tickAll),
      list,
    ),
    basket.node,
  );
}
