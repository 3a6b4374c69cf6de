import type { Extra } from '@iscc-kit/registry';
import type { Reader } from './reader.ts';
import type { Survey } from './survey.ts';

function isJpeg(reader: Reader, picture: number): boolean {
  const { api } = reader;
  const filter = reader.text((...to) => api.FPDFImageObj_GetImageFilter(picture, 0, ...to));
  return api.FPDFImageObj_GetImageFilterCount(picture) === 1 && filter === 'DCTDecode';
}

/** A picture at its own size, wherever the page puts it. One of over `mostPixels` is drawn smaller, and one that can't be decoded is only its stored data. */
export function pictureOf(
  reader: Reader,
  page: number,
  picture: number,
  survey: Survey,
  mostPixels = 2 ** 23,
): Extra {
  const { api, limits } = reader;
  const getData = (pointer: number, size: number) =>
    api.FPDFImageObj_GetImageDataRaw(picture, pointer, size);
  const stored = survey.get(getData(0, 0));
  if (stored?.isPlain && isJpeg(reader, picture)) {
    return { kind: 'picture', bytes: reader.bytes(getData) };
  }

  const own = reader.integers(2, (x, y) => api.FPDFImageObj_GetImagePixelSize(picture, x, y));
  const [width, height] = [
    Math.max(own[0]!, stored?.width ?? 1),
    Math.max(own[1]!, stored?.height ?? 1),
  ];
  const undecoded = (): Extra => ({ kind: 'data', what: 'pictures', bytes: reader.bytes(getData) });
  if (width * height > limits.pixels) return undecoded();
  const scale = Math.min(1, Math.sqrt(mostPixels / (width * height)));
  api.FPDFImageObj_SetMatrix(
    picture,
    Math.ceil(width * scale),
    0,
    0,
    Math.ceil(height * scale),
    0,
    0,
  );
  const bitmap = api.FPDFImageObj_GetRenderedBitmap(reader.document, page, picture);
  const raster = bitmap === 0 ? undefined : reader.raster(bitmap);
  // PDFium draws nothing of what it can't decode. Only a mask explains that otherwise.
  const isEmpty = stored?.isPlain && raster?.data[3] === 0;
  return !raster || isEmpty ? undecoded() : { kind: 'picture', raster };
}
