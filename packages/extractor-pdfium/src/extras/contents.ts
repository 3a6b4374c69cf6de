/** The pictures and drawings of a page. */
import type { Extra } from '@iscc-kit/registry';
import { latin1 } from '../structure/bytes.ts';
import { hides, isLayout } from './layout.ts';
import { pictureOf } from './picture.ts';
import { handles, type Reader } from './reader.ts';
import {
  boxAround,
  matrixOf,
  moved,
  shapeOf,
  spell,
  type Box,
  type Matrix,
  type Shape,
} from './shape.ts';
import type { Survey } from './survey.ts';

const [TEXT, PATH, IMAGE, SHADING, FORM] = [1, 2, 3, 4, 5];

interface Placed {
  readonly object: number;
  readonly type: number;
  /** From the form that holds it to the page. */
  readonly outer: Matrix;
}

/** In the order of painting, with each form's objects in its place. */
function* flatten(reader: Reader, objects: Iterable<number>, outer: Matrix): Generator<Placed> {
  const { api } = reader;
  for (const object of objects) {
    const type = api.FPDFPageObj_GetType(object);
    if (type === FORM) {
      const count = api.FPDFFormObj_CountObjects(object);
      const inner = handles(count, (at) => api.FPDFFormObj_GetObject(object, at));
      yield* flatten(reader, inner, matrixOf(reader, object, outer));
    } else yield { object, type, outer };
  }
}

function boxOf(reader: Reader, { object, outer }: Placed): Box {
  const own = reader.floats(4, (l, b, r, t) =>
    reader.api.FPDFPageObj_GetBounds(object, l, b, r, t),
  );
  const corners = [moved(outer, own[0]!, own[1]!), moved(outer, own[2]!, own[3]!)];
  return boxAround(corners.map(([x, y]) => ({ x, y })));
}

/** Where there is a drawing, every shape counts: a line may be its axis, and a dot a choice. */
function drawingOf(reader: Reader, all: readonly Placed[]): string | undefined {
  const runs: Shape[][] = [[]];
  const painted: Box[] = [];
  let isCovering = false;
  for (const placed of all) {
    if (placed.type === PATH) {
      const shape = shapeOf(reader, placed.object, placed.outer);
      isCovering ||= hides(shape, painted);
      runs.at(-1)!.push(shape);
    } else {
      painted.push(boxOf(reader, placed));
      if (runs.at(-1)!.length > 0) runs.push([]);
    }
  }
  return !isCovering && runs.every(isLayout) ? undefined : runs.flat().map(spell).join('\n');
}

/** It leaves the page blank, so that its annotations can be drawn alone. */
export function* contentsOf(
  reader: Reader,
  page: number,
  index: number,
  survey: Survey,
): Generator<Extra> {
  const { api } = reader;
  const objects = handles(api.FPDFPage_CountObjects(page), (at) =>
    api.FPDFPage_GetObject(page, at),
  );
  const all = [...flatten(reader, objects, [1, 0, 0, 1, 0, 0])];
  const ofType = (...types: number[]) => all.filter(({ type }) => types.includes(type));
  const hide = (...types: number[]) => {
    for (const { object } of ofType(...types)) api.FPDFPageObj_SetIsActive(object, false);
  };
  const drawing = (text: string): Extra => ({
    kind: 'markup',
    what: 'drawings',
    // It may be a signature or a black bar.
    text: `page ${index + 1}\n${text}`,
  });

  const shapes = ofType(PATH).length > 0 ? drawingOf(reader, all) : undefined;
  if (shapes) yield drawing(shapes);
  for (const { object } of ofType(IMAGE)) yield pictureOf(reader, page, object, survey);
  hide(TEXT, IMAGE);
  // PDFium doesn't say what a gradient or a pattern holds, so their pixels stand for them.
  const isPainted = ofType(SHADING).length > 0 || (survey.hasPatterns && ofType(PATH).length > 0);
  const pixels = isPainted ? reader.draw(page, false) : undefined;
  if (pixels) yield drawing(latin1(pixels));
  hide(PATH, SHADING);
}
