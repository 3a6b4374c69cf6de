/** What a page shows, however its content stream is written. */
import type { Extra } from '@iscc-kit/registry';
import type { Reader } from './reader.ts';

const [TEXT, IMAGE, FORM] = [1, 3, 5];

/** Pixels to a point, which is 144 dpi. Edges are smoothed, so a change within a pixel shows too. */
const SCALE = 2;
/** Those of A2. */
const MOST_PIXELS = 2 ** 23;
const WHITE = 0xff_ff_ff_ff;
const WITH_ANNOTATIONS = 1;

const pixelsFor = (points: number) => Math.max(1, Math.ceil(points * SCALE));

export function isTooLargeToDraw(reader: Reader, index: number): boolean {
  const [across, down] = reader.floats(2, (size) =>
    reader.api.FPDF_GetPageSizeByIndexF(reader.document, index, size),
  );
  return pixelsFor(across!) * pixelsFor(down!) > MOST_PIXELS;
}

/** In the order of painting, with each form's objects in its place. */
function pageObjectsOf({ api }: Reader, page: number): number[] {
  const list = (length: number, get: (at: number) => number): number[] =>
    Array.from({ length }, (_, at) => get(at)).flatMap((object) =>
      api.FPDFPageObj_GetType(object) === FORM
        ? list(api.FPDFFormObj_CountObjects(object), (at) => api.FPDFFormObj_GetObject(object, at))
        : object,
    );
  return list(api.FPDFPage_CountObjects(page), (at) => api.FPDFPage_GetObject(page, at));
}

export const picturesOn = (reader: Reader, page: number): number[] =>
  pageObjectsOf(reader, page).filter((object) => reader.api.FPDFPageObj_GetType(object) === IMAGE);

function pixelsOf(reader: Reader, page: number): Uint8Array {
  const { api } = reader;
  const width = pixelsFor(api.FPDF_GetPageWidthF(page));
  const height = pixelsFor(api.FPDF_GetPageHeightF(page));
  const bitmap = api.FPDFBitmap_Create(width, height, 1);
  if (bitmap === 0) throw new RangeError("a page can't be drawn");
  api.FPDFBitmap_FillRect(bitmap, 0, 0, width, height, WHITE);
  api.FPDF_RenderPageBitmap(bitmap, page, 0, 0, width, height, 0, WITH_ANNOTATIONS);
  return reader.pixels(bitmap);
}

/** Unlike the content, this has the text outside the page's box. */
function wholeTextOf(reader: Reader, page: number): Uint8Array {
  const { api } = reader;
  const textPage = api.FPDFText_LoadPage(page);
  const count = api.FPDFText_CountChars(textPage);
  const text = reader.copy(4 * count + 2, (to) => api.FPDFText_GetText(textPage, 0, count, to));
  api.FPDFText_ClosePage(textPage);
  return text;
}

/** The box of each shape and picture, to a hundredth of a point. */
const boxesOf = (reader: Reader, page: number): string =>
  pageObjectsOf(reader, page)
    .filter((object) => reader.api.FPDFPageObj_GetType(object) !== TEXT)
    .flatMap((object) =>
      reader.floats(4, (l, b, r, t) => reader.api.FPDFPageObj_GetBounds(object, l, b, r, t)),
    )
    .map((edge) => Math.round(100 * edge))
    .join(' ');

/** The pixels don't show what is covered or cropped away, so the text and the boxes count beside them. */
export function* drawnPage(reader: Reader, page: number): Generator<Extra> {
  const what = 'pages';
  yield { kind: 'data', what, bytes: pixelsOf(reader, page) };
  yield { kind: 'data', what, bytes: wholeTextOf(reader, page) };
  yield { kind: 'markup', what, text: boxesOf(reader, page) };
}
