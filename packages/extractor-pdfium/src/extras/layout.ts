/** Tells a drawing from the rules, underlines and bullets of a text. Lengths are in points. */
import { boxAround, type Box, type Point, type Shape } from './shape.ts';

const THICKEST_RULE = 3.1;
const LARGEST_BULLET = 6;
const SLACK = 0.1;
/** So many marks in a row that cover this share of their area are a barcode, or the like. */
const FEWEST_BARS = 12;
const BARS_SHARE = 0.2;

export const WHITE = '255,255,255,255';

const sidesOf = ([left, bottom, right, top]: Box) => [right - left, top - bottom] as const;

/** A level or upright line, or a rectangle of such. */
const isSquare = (outline: readonly Point[]) =>
  outline.length <= 6 &&
  outline.slice(1).every(({ x, y, isCurved }, at) => {
    const before = outline[at]!;
    return !isCurved && Math.min(Math.abs(x - before.x), Math.abs(y - before.y)) < SLACK;
  });

function isMark(outline: readonly Point[], { fill, strokeWidth }: Shape): boolean {
  const [width, height] = sidesOf(boxAround(outline));
  if (strokeWidth > THICKEST_RULE) return false;
  const isStraight = outline.every(({ isCurved }) => !isCurved);
  // Borders that meet at a corner have slanted ends.
  if (fill && isStraight && Math.min(width, height) <= THICKEST_RULE) return true;
  if (isSquare(outline) && (!fill || fill === WHITE)) return true;
  const isSmall = width <= LARGEST_BULLET && Math.abs(width - height) < 5 * SLACK;
  const isRound =
    !isStraight &&
    Math.hypot(outline[0]!.x - outline.at(-1)!.x, outline[0]!.y - outline.at(-1)!.y) < SLACK;
  return isSmall && (isSquare(outline) || isRound);
}

function isBarcode(run: readonly Shape[]): boolean {
  let [count, ink] = [0, 0];
  for (const { outlines, fill, strokeWidth } of run) {
    for (const outline of fill === WHITE ? [] : outlines) {
      const [width, height] = sidesOf(boxAround(outline));
      ink += (fill ? width * height : 0) + strokeWidth * (width + height);
      count++;
    }
  }
  const inked = run.filter(({ fill }) => fill !== WHITE);
  const [width, height] = sidesOf(boxAround(inked.flatMap(({ outlines }) => outlines.flat())));
  const isFlat = Math.min(width, height) <= LARGEST_BULLET;
  return count >= FEWEST_BARS && !isFlat && ink > BARS_SHARE * width * height;
}

/** `run` has the shapes that are painted one after another, with no text between them. */
export const isLayout = (run: readonly Shape[]): boolean =>
  run.every((shape) => shape.outlines.every((outline) => isMark(outline, shape))) &&
  !isBarcode(run);

/** Whether a white shape hides the middle of something that was painted before it. */
export function hides({ outlines, fill }: Shape, earlier: readonly Box[]): boolean {
  if (fill !== WHITE) return false;
  return outlines.map(boxAround).some(([left, bottom, right, top]) =>
    earlier.some((box) => {
      const [x, y] = [(box[0] + box[2]) / 2, (box[1] + box[3]) / 2];
      const overlap = Math.min(right, box[2]) - Math.max(left, box[0]);
      const isAcross = overlap > THICKEST_RULE || (x > left && x < right);
      return isAcross && y > bottom && y < top && right - left > THICKEST_RULE;
    }),
  );
}
