/** Where two pictures differ. Places are shares of a picture's width and height. */
import type { Difference, Region } from '@iscc-kit/look';

/** An upright picture. */
export interface Thumbnail {
  url: string;
  width: number;
  height: number;
}

export interface Mark {
  readonly region: Region;
  /** `changed` shows something else, and `shared` is all that the other picture shows. */
  readonly kind: 'changed' | 'shared';
}

/** From a whole picture to a region of it. */
function into({ x, y, width, height }: Region): DOMMatrix {
  return new DOMMatrix([width, 0, 0, height, x, y]);
}

export function moved(region: Region, matrix: DOMMatrix): Region {
  const { a, b, c, d, e, f } = matrix.multiply(into(region));
  const [width, height] = [a + c, b + d];
  return {
    x: e + Math.min(0, width),
    y: f + Math.min(0, height),
    width: Math.abs(width),
    height: Math.abs(height),
  };
}

/** From places in `b` to the same places in `a`. */
export function alignmentOf(differences: readonly Difference[]): DOMMatrix {
  const steps = [new DOMMatrix(), new DOMMatrix(), new DOMMatrix(), new DOMMatrix()];
  // From right to left: cut off what `b` has more, turn it back, mirror it, and put it where it was cut from.
  for (const one of differences) {
    if (one.type === 'cropped') steps[0] = into(one.region);
    if (one.type === 'mirrored') steps[1] = new DOMMatrix([-1, 0, 0, 1, 1, 0]);
    if (one.type === 'turned')
      steps[2] = new DOMMatrix().translate(0.5, 0.5).rotate(-one.degrees).translate(-0.5, -0.5);
    if (one.type === 'extended') steps[3] = into(one.region).inverse();
  }
  return steps.reduce((all, step) => all.multiply(step));
}

export function marksOf(differences: readonly Difference[]): { a: Mark[]; b: Mark[] } {
  const alignment = alignmentOf(differences);
  const [a, b]: [Mark[], Mark[]] = [[], []];
  for (const one of differences) {
    if (one.type === 'cropped') a.push({ kind: 'shared', region: one.region });
    if (one.type === 'extended') b.push({ kind: 'shared', region: one.region });
    if (one.type === 'region') {
      a.push({ kind: 'changed', region: moved(one.region, alignment) });
      b.push({ kind: 'changed', region: one.region });
    }
  }
  return { a, b };
}
