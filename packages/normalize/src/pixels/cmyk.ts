import type { Raster } from '@iscc-kit/registry';
import { checkRaster } from './raster.ts';

/** Amounts of ink, 0 being none. */
export interface CmykRaster extends Omit<Raster, 'channels'> {
  /** CMYK, or CMYK and alpha. */
  readonly channels: 4 | 5;
}

/** Pillow's rounded division by 255. */
function div255(value: number): number {
  const t = value + 128;
  return (t + (t >> 8)) >> 8;
}

/** Converts as Pillow does, without a colour profile. */
export function rasterFromCmyk(cmyk: CmykRaster): Raster {
  checkRaster(cmyk, [4, 5]);
  const { data: inks, channels: step } = cmyk;
  const channels = step === 4 ? 3 : 4;
  const data = new Uint8Array(cmyk.width * cmyk.height * channels);
  for (let from = 0, to = 0; to < data.length; from += step, to += channels) {
    const light = 255 - inks[from + 3]!;
    for (let c = 0; c < 3; c++) data[to + c] = light - div255(inks[from + c]! * light);
    if (channels === 4) data[to + 3] = inks[from + 4]!;
  }
  return { ...cmyk, channels, data };
}
