/** The checks of prints that come from outside. */
import { invalidArgument, isObject } from '@iscc-kit/codec/check';
import type { Timeline } from '@iscc-kit/registry';
import type { PASSAGE_FIELDS } from './kind.ts';
import { KEYPOINT_LENGTH } from './picture/keypoints.ts';

const isSimprint = (value: unknown) => typeof value === 'string' && /^[\w-]{43}$/.test(value);

const STEPS: readonly unknown[] = [0.2, 1];

function checkTimeline(timeline: unknown): void {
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

function checkFeatures(features: unknown): void {
  const isList = (list: unknown, length: number, test: (value: unknown) => boolean) =>
    Array.isArray(list) && list.length === length && list.every(test);
  const isValid = (set: unknown) => {
    if (!isObject(set) || !Array.isArray(set.simprints)) return false;
    const { length } = set.simprints;
    // iscc-sdk gives scenes no offsets.
    const places =
      set.subtype === 'video'
        ? [set.offsets ?? set.sizes, set.sizes].every((list) =>
            isList(list, length, Number.isFinite),
          )
        : [set.offsets, set.sizes].every((list) => isList(list, length, Number.isInteger));
    return places && isList(set.simprints, length, isSimprint);
  };
  if (features !== undefined && !(Array.isArray(features) && features.every(isValid))) {
    throw invalidArgument('features', 'sets of 256-bit simprints with offsets and sizes', features);
  }
}

const isBase64 = (value: unknown): value is string =>
  typeof value === 'string' && !/[^\w-]/.test(value);

const isWords = (value: unknown) => isBase64(value) && [0, 6, 11].includes(value.length % 16);

const isKeypoints = (value: unknown) => isBase64(value) && value.length % KEYPOINT_LENGTH === 0;

function isPicture(picture: unknown): boolean {
  if (!isObject(picture)) return false;
  const { aspect, keypoints, moreKeypoints = '', part = '' } = picture;
  const hasShape = typeof aspect === 'number' && aspect > 0;
  return hasShape && [keypoints, moreKeypoints].every(isKeypoints) && typeof part === 'string';
}

export function checkPassages(
  record: Partial<Record<(typeof PASSAGE_FIELDS)[number], unknown>>,
): void {
  const { features, timeline, audioPrints = '', imagePrints = [] } = record;
  checkFeatures(features);
  checkTimeline(timeline);
  if (!isWords(audioPrints))
    throw invalidArgument('audioPrints', '32-bit values in base64url', audioPrints);
  if (!Array.isArray(imagePrints) || !imagePrints.every(isPicture))
    throw invalidArgument('imagePrints', 'a list of { aspect, keypoints }', imagePrints);
}
