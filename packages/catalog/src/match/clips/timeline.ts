/** A video's prints in the order of time, as `@iscc-kit/video` gives them and as an entry keeps them. */
import { invalidArgument, isObject } from '@iscc-kit/codec/check';
import type { IsccRecord } from 'iscc-kit';

export type Timeline = NonNullable<IsccRecord['timeline']>;

export const isSimprint = (value: unknown) =>
  typeof value === 'string' && /^[\w-]{43}$/.test(value);

const STEPS: readonly unknown[] = [0.2, 1];

export function checkTimeline(timeline: unknown): void {
  if (timeline === undefined) return;
  const { start, step, prints } = isObject(timeline) ? timeline : ({} as Partial<Timeline>);
  const hasPrints = Array.isArray(prints) && prints.every(isSimprint);
  if (!hasPrints || !Number.isFinite(start) || !STEPS.includes(step)) {
    throw invalidArgument(
      'timeline',
      '256-bit prints with a start and a step of 0.2 or 1',
      timeline,
    );
  }
}

/** A query has a print for every frame, so one a second is enough in an entry. */
export function thinned<T extends { timeline?: Timeline }>(record: T): T {
  if (!record.timeline) return record;
  const { start, step, prints } = record.timeline;
  const stride = Math.round(1 / step);
  const kept = prints.filter((_, at) => at % stride === 0);
  return { ...record, timeline: { start, step: 1, prints: kept } };
}
