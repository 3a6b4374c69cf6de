/** The tables for one type of unit, in Markdown. */
import { THRESHOLDS } from '@iscc-kit/prints';
import {
  byKey,
  chanceWithin,
  falseMatches,
  FORMS,
  group,
  inForm,
  originalsOf,
  search,
  unrelatedDistances,
} from './score.js';

/** The types by which `findDuplicates` groups. */
const GROUPED = new Set(['image', 'text', 'data', 'audio', 'video']);

export const percent = (part, all) => (all ? `${((100 * part) / all).toFixed(1)}%` : '–');
export const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');

function changes(forms, samples, type) {
  const together = GROUPED.has(type) && byKey(group(samples).together, 'change');
  const rows = [...byKey(samples, 'change')].map(([change, { length }]) => [
    change,
    length,
    ...forms.map(([, all]) => {
      const { found, wrong } = search(
        all.filter((one) => one.change === change),
        originalsOf(all),
      );
      return `${percent(found, length)} / ${percent(found, found + wrong)}`;
    }),
    ...(together ? [percent(together.get(change)?.length ?? 0, length)] : []),
  ]);
  return table(
    ['Change', 'Files', ...forms.map(([form]) => form), ...(together ? ['Grouped'] : [])],
    rows,
  );
}

function unrelated(forms, samples, type) {
  const rows = [...byKey(samples, 'set')].map(([set, members]) => {
    const originals = forms.map(([, all]) => originalsOf(all).filter((one) => one.set === set));
    const counts = originals.map(falseMatches);
    const groups = GROUPED.has(type) ? [group(members).wrong.length] : [];
    return [
      set ?? 'Ordinary works',
      originals[0].length,
      counts[0].pairs,
      ...counts.map(({ wrong }) => wrong),
      ...groups,
    ];
  });
  const groups = GROUPED.has(type) ? ['False groups'] : [];
  return table(['Unrelated', 'Works', 'Pairs', ...forms.map(([form]) => form), ...groups], rows);
}

function estimates(forms, samples, type) {
  const rows = [...byKey(samples, 'set').keys()].map((set) => [
    set ?? 'Ordinary works',
    ...forms.map(([form, all]) => {
      const distances = unrelatedDistances(originalsOf(all).filter((one) => one.set === set));
      if (distances.length < 1000) return '–';
      const chance = chanceWithin(
        distances,
        THRESHOLDS[type][form === '256 bits' ? 'long' : 'short'],
      );
      const count = chance < 1e-8 ? 'under 0.01' : Number((1e6 * chance).toPrecision(1));
      return `${count} (nearest ${distances[0]})`;
    }),
  ]);
  return table(
    ['Estimate: false matches of a search among a million', ...forms.map(([form]) => form)],
    rows,
  );
}

export function report(type, samples) {
  const forms = Object.keys(FORMS)
    .map((form) => [form, inForm(samples, type, form)])
    .filter(([, all]) => all.some(({ prints }) => prints.length));
  const originals = originalsOf(forms[0][1]).filter(({ set }) => !set);
  const without = originals.filter(({ prints }) => !prints.length).length;
  return [
    `## ${type} ${JSON.stringify(THRESHOLDS[type])}`,
    `Recall / precision. Ordinary works with no unit to match: ${without}.`,
    changes(forms, samples, type),
    unrelated(forms, samples, type),
    estimates(forms, samples, type),
  ].join('\n\n');
}
