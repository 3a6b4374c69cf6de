import { isObject, partialOf } from '@iscc-kit/codec/check';
import { encodeComponent } from '@iscc-kit/codec/v1';
import { normalizePixelsV1 } from '@iscc-kit/normalize/pixels';
import type { Raster } from '@iscc-kit/registry';
import { blockHash } from './block-hash.ts';
import { checkedRows, isList, type Rows, rowsFromValues, SIZE } from './grid.ts';

/** Decoded pixels as 32 rows of 32 grey values. */
export function imageNormalize(raster: Raster): number[][] {
  return rowsFromValues(normalizePixelsV1(raster));
}

/** The 8-byte hash of 32 rows of 32 grey values. */
export function imageHash(pixels: Rows): Uint8Array {
  return blockHash(checkedRows(pixels), [[0, 0]]);
}

const isRaster = (pixels: unknown): pixels is Raster => isObject(pixels);

function rowsOf(pixels: unknown): Rows {
  if (isRaster(pixels)) return imageNormalize(pixels);
  return isList(pixels, SIZE) ? checkedRows(pixels) : rowsFromValues(pixels);
}

/** The Content-ID of decoded pixels, or of 32×32 grey ones as 1024 values or as 32 rows. */
export function contentIdImage(
  pixels: Raster | ArrayLike<number> | Rows,
  options?: { partial?: boolean },
): string {
  const partial = partialOf(options);
  return encodeComponent(
    { mainType: 'CONTENT', subType: 'IMAGE', partial },
    imageHash(rowsOf(pixels)),
  );
}
