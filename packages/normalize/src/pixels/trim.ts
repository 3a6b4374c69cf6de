/** Finds borders from the edges inwards, so the work grows with the border and not the image. */
import { borderFinder, type PixelRows } from '@iscc-kit/kernels/internal/pixels';
import type { Trim } from '@iscc-kit/registry';
import type { Orientation } from './orientation.ts';

/** A rectangle of the stored pixels. `right` and `bottom` lie outside it. */
type Box = Readonly<Record<(typeof SIDES)[number], number>>;

export const TRIMS: readonly Trim[] = ['tolerant', 'exact', 'none'];

const MAX_PASSES = 16;
const TOLERANCE = 16;
/** A cut on one side only is a border if this gives it too. Otherwise it is a sky or a gradient. */
const NARROW_TOLERANCE = 8;
const SIDES = ['left', 'top', 'right', 'bottom'] as const;

/** The bounding box of what differs from the corner of `box` that is seen top left; else `box`. */
function contentOf(rows: PixelRows, box: Box, orientation: Orientation, distance: number): Box {
  const corner = {
    x: orientation.mirrorX ? box.right - 1 : box.left,
    y: orientation.mirrorY ? box.bottom - 1 : box.top,
  };
  const { firstUnlike, lastUnlike } = borderFinder(rows, corner, distance);
  const isBorderRow = (y: number) => firstUnlike(y, box.left, box.right) === undefined;

  let { top, bottom } = box;
  while (top < bottom && isBorderRow(top)) top++;
  if (top === bottom) return box;
  while (isBorderRow(bottom - 1)) bottom--;

  let [left, last] = [box.right, box.left];
  for (let y = top; y < bottom; y++) {
    left = firstUnlike(y, box.left, left) ?? left;
    last = lastUnlike(y, last + 1, box.right) ?? last;
  }
  return { left, top, right: last + 1, bottom };
}

const sidesMoved = (a: Box, b: Box) => SIDES.filter((side) => a[side] !== b[side]).length;

function boxInsideBorders(rows: PixelRows, orientation: Orientation, trim: Trim): Box {
  let box = { left: 0, top: 0, right: rows.width, bottom: rows.height };
  const contentAt = (distance: number) => contentOf(rows, box, orientation, distance);
  if (trim === 'none') return box;
  if (trim === 'exact') return contentAt(0);
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const content = contentAt(TOLERANCE);
    const cuts = sidesMoved(box, content);
    if (cuts === 0 || (cuts === 1 && sidesMoved(content, contentAt(NARROW_TOLERANCE)) > 0)) break;
    box = content;
  }
  return box;
}

/** `rows` without its borders. No pixel is copied. */
export function trimBorders(rows: PixelRows, orientation: Orientation, trim: Trim): PixelRows {
  const { left, top, right, bottom } = boxInsideBorders(rows, orientation, trim);
  const data = rows.data.subarray(top * rows.stride + left * rows.channels);
  return { ...rows, data, width: right - left, height: bottom - top };
}
