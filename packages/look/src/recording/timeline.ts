/** Lays two recordings side by side, and says where they part. Positions count steps: values or frames. */
import type { Difference } from '../difference.ts';

/** Two recordings of one kind. With an `offset`, step `at` of `b` lies beside step `at + offset` of `a`. */
export interface Pair {
  readonly lengths: readonly [a: number, b: number];
  /** In seconds: from one step to the next, and how much longer the recording is than its steps. */
  readonly step: number;
  readonly overhang: number;
  /** So many steps at either end may come from an encoder's delay or padding. */
  readonly slack: number;
  distance(inA: number, inB: number): number;
  /** For each step of `b` from `start` up to `end`, whether it differs. */
  judge(start: number, end: number, offset: number): boolean[];
}

type Stretch = [start: number, end: number];

const MOST_STRETCHES = 5;
/** In seconds. Stretches with less between them are one. */
const SHORTEST_GAP = 1;

function clock(seconds: number): string {
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  const two = (value: number) => String(value).padStart(2, '0');
  return `${hours > 0 ? `${hours}:${two(minutes)}` : minutes}:${two(seconds % 60)}`;
}

const overlapOf = ({ lengths: [a, b] }: Pair, offset: number): Stretch => [
  Math.max(0, -offset),
  Math.min(b, a - offset),
];

function closestOffset(pair: Pair, offsets: readonly number[]): number {
  const means = offsets.map((offset) => {
    const [start, end] = overlapOf(pair, offset);
    let sum = 0;
    for (let at = start; at < end; at++) sum += pair.distance(at + offset, at);
    return end > start ? sum / (end - start) : Infinity;
  });
  return offsets[means.indexOf(Math.min(...means))]!;
}

function stretchesIn(differing: readonly boolean[], step: number, start = 0): Stretch[] {
  const stretches: Stretch[] = [];
  for (const [index, differs] of differing.entries()) {
    if (!differs) continue;
    const [at, last] = [start + index, stretches.at(-1)];
    if (last && (at - last[1]) * step < SHORTEST_GAP) last[1] = at + 1;
    else stretches.push([at, at + 1]);
  }
  return stretches;
}

function stretchesAt(pair: Pair, offset: number): Stretch[] {
  const [start, end] = overlapOf(pair, offset);
  return end > start ? stretchesIn(pair.judge(start, end, offset), pair.step, start) : [];
}

type Scale = Pick<Pair, 'lengths' | 'step' | 'overhang'>;

function describe({ lengths, step, overhang }: Scale, [first, last]: Stretch): Difference {
  const start = first === 0 ? 0 : first * step + overhang / 2;
  const end = last * step + (last >= lengths[1] ? overhang : overhang / 2);
  const summary = `differs from ${clock(Math.floor(start))} to ${clock(Math.ceil(end))}`;
  return { type: 'stretch', start, end, summary };
}

/** The last stretch that is named stands for all the rest. */
function describeAll(scale: Scale, stretches: Stretch[]): Difference[] {
  const named = stretches.slice(0, MOST_STRETCHES);
  if (named.length > 0) named.at(-1)![1] = stretches.at(-1)![1];
  return named.map((stretch) => describe(scale, stretch));
}

/** `differing` has an entry for every `step` seconds of two recordings that lie side by side. */
export function describeSteps(differing: readonly boolean[], step: number): Difference[] {
  const lengths = [differing.length, differing.length] as const;
  return describeAll({ lengths, step, overhang: 0 }, stretchesIn(differing, step));
}

export function otherLength(a: number, b: number): Difference {
  const summary = `${Math.abs(a - b).toFixed(1)} seconds ${b > a ? 'longer' : 'shorter'}`;
  return { type: 'length', a, b, summary };
}

/** What was cut or added lies between the part that agrees from the start and the part that agrees from the end. */
function describeLengths(pair: Pair): Difference[] {
  const { lengths, step, overhang } = pair;
  const length = otherLength(lengths[0] * step + overhang, lengths[1] * step + overhang);
  const shift = lengths[0] - lengths[1];
  const start = stretchesAt(pair, 0)[0]?.[0];
  const end = stretchesAt(pair, shift).at(-1)?.[1];
  if (start === undefined) {
    return shift < 0 ? [length, describe(pair, [lengths[0], lengths[1]])] : [length];
  }
  if (end === undefined) return shift < 0 ? [length, describe(pair, [0, -shift])] : [length];
  return [length, describe(pair, [Math.min(start, end), Math.max(start, end)])];
}

export function compareTimelines(pair: Pair): Difference[] {
  const { lengths, slack } = pair;
  const shift = lengths[0] - lengths[1];
  if (Math.abs(shift) > slack) return describeLengths(pair);
  const offsets = Array.from({ length: 2 * slack + 1 }, (_, at) => at - slack)
    .filter((offset) => Math.abs(shift - offset) <= slack)
    .toSorted((one, other) => Math.abs(one) - Math.abs(other));
  return describeAll(pair, stretchesAt(pair, closestOffset(pair, offsets)));
}
