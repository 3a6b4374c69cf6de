/** Counts what the catalog's own rule matches. The rule isn't public, so it comes from `dist`. */
import { createHash } from 'node:crypto';
import { findDuplicates } from '@iscc-kit/catalog';
import { distanceOf, matchOf, passagePrintsOf } from '@iscc-kit/prints';
import { printsOf } from '../../packages/catalog/dist/match/prints.js';
import { ORIGINAL } from './samples.js';

export const isHeldOut = ({ work }) => createHash('sha256').update(work).digest()[0] % 2 === 1;

const ofType = (record, type) => printsOf(record).filter((print) => print.type === type);
const whole = (sample, type) =>
  type === 'passage' ? passagePrintsOf(sample) : ofType(sample, type);

/** The forms in which a file can be looked for. */
export const FORMS = {
  '256 bits': whole,
  '64 bits': (sample, type) =>
    whole({ ...sample, untrimmed: undefined }, type).map((print) => ({
      ...print,
      words: print.words.slice(0, 2),
    })),
  v1: ({ v1 }, type) => ofType({ units: v1 ?? [] }, type),
};

export const inForm = (samples, type, form) =>
  samples.map((sample) => ({ ...sample, prints: FORMS[form](sample, type) }));

export const originalsOf = (samples) => samples.filter(({ change }) => change === ORIGINAL);

export function byKey(samples, key) {
  const groups = new Map();
  for (const sample of samples)
    if (!groups.get(sample[key])?.push(sample)) groups.set(sample[key], [sample]);
  groups.delete(ORIGINAL);
  return groups;
}

const matches = (a, b) => a.prints.some((own) => b.prints.some((other) => matchOf(own, other)));

/** Looks for each changed file among all the originals. */
export function search(changed, originals) {
  let [found, wrong] = [0, 0];
  for (const query of changed) {
    for (const original of originals.filter((one) => matches(query, one))) {
      if (original.work === query.work) found++;
      else if (original.family !== query.family) wrong++;
    }
  }
  return { found, wrong };
}

export function* unrelatedPairs(originals) {
  for (const [at, a] of originals.entries()) {
    for (const b of originals.slice(0, at)) if (a.family !== b.family) yield [a, b];
  }
}

export function falseMatches(originals) {
  let [pairs, wrong] = [0, 0];
  for (const [a, b] of unrelatedPairs(originals)) {
    pairs++;
    if (matches(a, b)) wrong++;
  }
  return { pairs, wrong };
}

/** `together` has the files that are in one group with their original. */
export function group(samples) {
  const files = samples.map((sample) => ({ ...sample, path: `${sample.work}/${sample.change}` }));
  const groups = findDuplicates(files).map((one) => one.files);
  const together = groups.flatMap((members) =>
    members.filter(({ work }) => originalsOf(members).some((original) => original.work === work)),
  );
  const wrong = groups.filter((members) =>
    members.some(({ family }) => family !== members[0].family),
  );
  return { groups, together, wrong };
}

/** The distances of all prints of unrelated works, the least first. */
export function unrelatedDistances(originals) {
  const distances = [];
  for (const [a, b] of unrelatedPairs(originals)) {
    for (const own of a.prints)
      for (const other of b.prints) distances.push(distanceOf(own, other).distance);
  }
  return Uint16Array.from(distances).sort();
}

/**
 * The chance that an unrelated pair is within `limit`. Where under ten are, it is an estimate: the
 * fall from the nearest 1000 pairs to the nearest 10 is taken to go on at the same rate.
 */
export function chanceWithin(distances, limit) {
  const within = (most) => distances.findLastIndex((distance) => distance <= most) + 1;
  if (within(limit) >= 10) return within(limit) / distances.length;
  const [near, far] = [distances[9], distances[999]];
  const factor = (within(far) / within(near)) ** (1 / (far - near));
  return within(near) / factor ** (near - limit) / distances.length;
}
