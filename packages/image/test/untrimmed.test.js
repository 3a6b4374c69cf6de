import plugin, { imageCode } from '@iscc-kit/image';
import { normalizePixels } from '@iscc-kit/normalize/pixels';
import { checkProperty, seededBytes } from '@iscc-kit/testing';
import fc from 'fast-check';

test('`untrimmed` is the code with the borders left on, wherever that is another', async () => {
  const SIDE = 40;
  const margins = fc.array(fc.constantFrom(0, 0, 1, 7), { minLength: 4, maxLength: 4 });
  const trims = fc.constantFrom('tolerant', 'exact', 'none');
  const property = fc.asyncProperty(margins, trims, async ([left, top, right, bottom], trim) => {
    const isInside = (x, y) => x >= left && y >= top && x < SIDE - right && y < SIDE - bottom;
    const data = seededBytes('untrimmed', SIDE * SIDE).map((grey, at) =>
      isInside(at % SIDE, Math.floor(at / SIDE)) ? grey : 255,
    );
    const raster = { width: SIDE, height: SIDE, channels: 1, data };
    const { code, fields } = await plugin.editions.iso(
      { raster },
      { bits: 256, trim, untrimmed: true },
    );
    const whole = imageCode(normalizePixels(raster, { trim: 'none' }), { bits: 256 }).iscc;
    expect(fields?.untrimmed).toBe(whole === code ? undefined : whole);
  });
  await checkProperty(property, 60);
});
