import { isFeatureless } from '@iscc-kit/codec';
import {
  CONTRACT_VERSION,
  type UnitFields,
  type UnitPlugin,
  type UnitResult,
} from '@iscc-kit/registry';
import { imageCode } from './iso.ts';
import { turnedCodes } from './variants.ts';

function resultOf(code: string, judged = code): UnitResult {
  if (!isFeatureless(judged)) return { code };
  const message =
    'The image has too little detail, so its Image-Code also matches unrelated images.';
  return { code, warnings: [{ code: 'FEATURELESS_IMAGE', message }] };
}

export const plugin: UnitPlugin<'image'> = {
  kind: 'unit',
  name: '@iscc-kit/image',
  contract: CONTRACT_VERSION,
  unit: 'image',
  editions: {
    async iso({ raster }, { bits, trim, untrimmed, variants, prints }) {
      const { hasBorders, normalizePixels } = await import('@iscc-kit/normalize/pixels');
      const pixels = normalizePixels(raster, { trim });
      const { iscc } = imageCode(pixels, { bits });
      // 32 bits hold no whole word to judge by.
      const result = resultOf(iscc, bits < 64 ? imageCode(pixels).iscc : iscc);
      const isTrimmed = (untrimmed || variants) && hasBorders(raster, trim);
      const allPixels = isTrimmed ? normalizePixels(raster, { trim: 'none' }) : pixels;
      const whole = isTrimmed ? imageCode(allPixels, { bits }).iscc : iscc;
      const fields: UnitFields = untrimmed && whole !== iscc ? { untrimmed: whole } : {};
      if (variants) {
        // Untrimmed, since what is trimmed depends on the corner that is top left.
        const codes = turnedCodes(allPixels, bits).filter(
          (code) => code !== iscc && code !== whole,
        );
        if (codes.length > 0) fields.variants = [...new Set(codes)];
      }
      if (prints) {
        const { imagePrintsOf } = await import('./prints/index.ts');
        fields.imagePrints = [imagePrintsOf(raster, prints)];
      }
      return Object.keys(fields).length === 0 ? result : { ...result, fields };
    },
    async v1({ raster }, { partial }) {
      const { contentIdImage } = await import('./v1.ts');
      return resultOf(contentIdImage(raster, { partial }));
    },
  },
};
