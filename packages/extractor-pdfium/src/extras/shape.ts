/** A path as it lies on its page, whatever operators and transformations drew it. */
import { handles, type Reader } from './reader.ts';

export type Matrix = readonly [number, number, number, number, number, number];
export type Box = readonly [left: number, bottom: number, right: number, top: number];

export interface Point {
  readonly x: number;
  readonly y: number;
  readonly isCurved: boolean;
}

export interface Shape {
  readonly outlines: readonly (readonly Point[])[];
  /** Red, green, blue and alpha. */
  readonly fill?: string;
  readonly stroke?: string;
  readonly strokeWidth: number;
}

const [CURVE, MOVE] = [1, 2];

export const moved = ([a, b, c, d, e, f]: Matrix, x: number, y: number) =>
  [a * x + c * y + e, b * x + d * y + f] as const;

/** An object's own matrix, followed by that of the form that holds it. */
export function matrixOf(reader: Reader, object: number, outer: Matrix): Matrix {
  const own = reader.floats(6, (pointer) => reader.api.FPDFPageObj_GetMatrix(object, pointer));
  const [a = 1, b = 0, c = 0, d = 1, e = 0, f = 0] = own;
  const turn: Matrix = [outer[0], outer[1], outer[2], outer[3], 0, 0];
  return [...moved(turn, a, b), ...moved(turn, c, d), ...moved(outer, e, f)];
}

export function boxAround(points: Iterable<Pick<Point, 'x' | 'y'>>): Box {
  let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    [left, right] = [Math.min(left, x), Math.max(right, x)];
    [bottom, top] = [Math.min(bottom, y), Math.max(top, y)];
  }
  return [left, bottom, right, top];
}

export function shapeOf(reader: Reader, path: number, outer: Matrix): Shape {
  const { api } = reader;
  const matrix = matrixOf(reader, path, outer);
  const outlines: Point[][] = [];
  const count = api.FPDFPath_CountSegments(path);
  for (const segment of handles(count, (at) => api.FPDFPath_GetPathSegment(path, at))) {
    const type = api.FPDFPathSegment_GetType(segment);
    const own = reader.floats(2, (x, y) => api.FPDFPathSegment_GetPoint(segment, x, y));
    const [x, y] = moved(matrix, own[0]!, own[1]!);
    if (type === MOVE || outlines.length === 0) outlines.push([]);
    outlines.at(-1)!.push({ x, y, isCurved: type === CURVE });
  }
  const [isFilled, isStroked] = reader.integers(2, (f, s) => api.FPDFPath_GetDrawMode(path, f, s));
  const colour = (get: typeof api.FPDFPageObj_GetFillColor) =>
    reader.integers(4, (r, g, b, a) => get(path, r, g, b, a)).join();
  const [width = 0] = reader.floats(1, (pointer) => api.FPDFPageObj_GetStrokeWidth(path, pointer));
  const scale = Math.sqrt(Math.abs(matrix[0] * matrix[3] - matrix[1] * matrix[2]));
  return {
    outlines: outlines.filter((outline) => outline.length > 1),
    fill: isFilled ? colour(api.FPDFPageObj_GetFillColor) : undefined,
    stroke: isStroked ? colour(api.FPDFPageObj_GetStrokeColor) : undefined,
    strokeWidth: isStroked ? width * scale : 0,
  };
}

/** To a quarter of a point. The shift keeps round numbers away from the edge between two steps. */
const rounded = (points: number) => Math.round(4 * points + 0.017);

export function spell({ outlines, fill = '-', stroke = '-', strokeWidth }: Shape): string {
  const spelt = outlines.map((outline) =>
    outline
      .map(({ x, y, isCurved }) => `${isCurved ? '~' : ''}${rounded(x)},${rounded(y)}`)
      .join(' '),
  );
  return `${fill} ${stroke} ${rounded(strokeWidth)}: ${spelt.join('; ')}`;
}
