/** The distances from which thresholds are chosen. */
import { distanceOf } from '@iscc-kit/prints';
import { byKey, FORMS, inForm, originalsOf, unrelatedDistances } from './score.js';

const nearest = (a, b) =>
  Math.min(...a.prints.flatMap((own) => b.prints.map((other) => distanceOf(own, other).distance)));

export function spread(type, samples) {
  const rows = {};
  for (const form of Object.keys(FORMS)) {
    const all = inForm(samples, type, form);
    const originals = new Map(originalsOf(all).map((one) => [one.work, one]));
    const put = (name, values) => (rows[name] = { ...rows[name], [form]: values.join(' ') });
    for (const [change, changed] of byKey(all, 'change')) {
      const distances = changed
        .map((one) => nearest(one, originals.get(one.work)))
        .filter(Number.isFinite)
        .toSorted((a, b) => a - b);
      put(
        change,
        [0.5, 0.9, 0.95, 0.99].map((share) => distances[Math.floor(share * distances.length)]),
      );
    }
    for (const [set, members] of byKey([...originals.values()], 'set')) {
      const distances = unrelatedDistances(members);
      put(
        `Unrelated: ${set ?? 'ordinary works'}`,
        [0, 2, 9, 99].map((rank) => distances[rank]),
      );
    }
  }
  console.log(
    `${type}: percentiles 50, 90, 95 and 99 of each change; unrelated pairs 1, 3, 10 and 100`,
  );
  console.table(rows);
}
