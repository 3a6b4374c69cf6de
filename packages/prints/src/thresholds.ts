import { invalidArgument } from '@iscc-kit/codec/check';

/** When two prints match. docs/matching.md has the measurements behind the figures. */
export interface Threshold {
  /** The most that their first 64 bits may differ in. This is what the index finds. */
  readonly radius: number;
  /** The most that all their bits may differ in, if they have 64 in common, and if they have 256. */
  readonly short: number;
  readonly long: number;
  /**
   * For prints that count only where many agree. The index gives just those within the radius that are equal in one
   * of its bands, which takes four look-ups. A caller's radius doesn't apply.
   */
  readonly isLookedUpQuickly?: true;
}

export const THRESHOLDS = {
  // Wide, as a typo moves a title far and a collision only asks a question.
  meta: { radius: 12, short: 8, long: 48 },
  // Takes in most texts with 5% of their words edited, and none that are only half boilerplate.
  text: { radius: 12, short: 8, long: 56 },
  // Different screenshots of one program, and different gradients, begin at about 50 of 256.
  image: { radius: 10, short: 4, long: 48 },
  // Audio and video rest on a few clips, and mixed on none, so they are kept narrow.
  audio: { radius: 8, short: 4, long: 24 },
  video: { radius: 8, short: 4, long: 24 },
  mixed: { radius: 8, short: 4, long: 24 },
  // Different pages of one generated site begin at about 26 of 256.
  data: { radius: 8, short: 4, long: 24 },
  instance: { radius: 0, short: 0, long: 0 },
  id: { radius: 0, short: 0, long: 0 },
  passage: { radius: 12, short: 6, long: 64 },
  // A video's scene, which is digested as a whole video is.
  scene: { radius: 8, short: 4, long: 24 },
  // One second of a video.
  moment: { radius: 10, short: 10, long: 48 },
  // One second of sound.
  sound: { radius: 10, short: 10, long: 56, isLookedUpQuickly: true },
  // A picture round one of its keypoints. Once two pictures are laid on each other, it may differ in `short` bits.
  keypoint: { radius: 7, short: 14, long: 14, isLookedUpQuickly: true },
} as const satisfies Record<string, Threshold>;

export type PrintType = keyof typeof THRESHOLDS;

export function checkRadius(radius: number): void {
  if (!Number.isInteger(radius) || radius < 0 || radius > 64) {
    throw invalidArgument('radius', 'a whole number from 0 to 64', radius);
  }
}

/** A caller's radius holds for each 64 bits that two units have. Instance-Codes are equal or not. */
export function thresholdOf(type: PrintType, radius?: number): Threshold {
  const usual: Threshold = THRESHOLDS[type];
  if (radius === undefined || type === 'instance' || usual.isLookedUpQuickly) return usual;
  return { radius, short: radius, long: 4 * radius };
}

export const mostDiffering = ({ short, long }: Threshold, bits: number) =>
  short + ((long - short) * (bits - 64)) / 192;
