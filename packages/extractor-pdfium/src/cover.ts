/** A PDF's first page as a picture. */
import { IsccError } from '@iscc-kit/codec';
import type { Raster } from '@iscc-kit/registry';
import { Document } from './document.ts';
import type { Engine } from './engine.ts';
import type { Steps } from './turn.ts';

const WHITE = 0xff_ff_ff_ff;
const WITH_ANNOTATIONS = 0x01;
const RED_FIRST = 0x10;

/** Its longer side has `side` pixels. The file is opened anew, so that nothing stays open between turns. */
export function* drawFirstPage(engine: Engine, bytes: Uint8Array, side: number): Steps<Raster> {
  const { api } = engine;
  const document = new Document(engine, bytes);
  const page = api.FPDF_LoadPage(document.handle, 0);
  if (page === 0) throw new IsccError('FILE_DAMAGED', 'The first page of the PDF is missing.');
  yield;

  const [across, down] = [api.FPDF_GetPageWidthF(page), api.FPDF_GetPageHeightF(page)];
  const fit = (length: number) => Math.round((length * side) / Math.max(across, down)) || 1;
  const [width, height] = [fit(across), fit(down)];
  const bitmap = api.FPDFBitmap_Create(width, height, 1);
  if (bitmap === 0) throw new RangeError("a page can't be drawn");
  api.FPDFBitmap_FillRect(bitmap, 0, 0, width, height, WHITE);
  api.FPDF_RenderPageBitmap(bitmap, page, 0, 0, width, height, 0, WITH_ANNOTATIONS | RED_FIRST);
  const data = engine.view(api.FPDFBitmap_GetBuffer(bitmap), 4 * width * height).slice();
  api.FPDFBitmap_Destroy(bitmap);
  api.FPDF_ClosePage(page);
  document.close();
  return { width, height, channels: 4, data };
}
