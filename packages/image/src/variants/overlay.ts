/** Caption bars that are laid over a picture. What they hide is lost, so the codes can only come near. */
import { ALL, type Window } from './spectrum.ts';
import type { Thumbnail } from './thumbnail.ts';

/** A bar hides between these shares of the height. */
const THINNEST = 0.04;
const THICKEST = 0.3;
/** At its edge, this share of the columns gets brighter, or darker, by more than `LEAST_STEP`. */
const LEAST_EDGE = 0.6;
const LEAST_STEP = 6;

function edgeAt({ width, grey }: Thumbnail, y: number): number {
  let balance = 0;
  for (let at = y * width; at < (y + 1) * width; at++) {
    const step = grey[at + width]! - grey[at - width]!;
    if (Math.abs(step) > LEAST_STEP) balance += Math.sign(step);
  }
  return Math.abs(balance) / width;
}

/** What a bar at the bottom leaves to be seen, and what one at the top does, where there seems to be one. */
export function uncoveredWindows(thumbnail: Thumbnail): Window[] {
  const { height } = thumbnail;
  return [true, false].flatMap((isBelow): Window[] => {
    let best = { depth: 0, edge: LEAST_EDGE };
    for (let depth = Math.ceil(THINNEST * height); depth < THICKEST * height; depth++) {
      const edge = edgeAt(thumbnail, isBelow ? height - 1 - depth : depth);
      if (edge > best.edge) best = { depth, edge };
    }
    const hidden = (best.depth + 2) / height;
    return best.depth === 0 || hidden >= 1 ? [] : [[ALL, isBelow ? [0, 1 - hidden] : [hidden, 1]]];
  });
}
