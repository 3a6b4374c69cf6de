import { describeWith, seededBytes, sharedPath } from '@iscc-kit/testing';
import { createIscc, findPlugins, withExtraction } from 'iscc-kit';
import { areSamePictures, describePictures, pictureOf, shrink } from '../dist/picture/index.js';

/** `colourAt` takes shares of the width and height, and gives a pixel's channels. */
function drawn(width, height, colourAt) {
  const { length: channels } = colourAt(0, 0);
  const data = new Uint8ClampedArray(width * height * channels);
  for (let at = 0; at < width * height; at++) {
    const [x, y] = [((at % width) + 0.5) / width, (Math.floor(at / width) + 0.5) / height];
    data.set(colourAt(x, y, at), at * channels);
  }
  return pictureOf({ width, height, channels, data }, Infinity);
}

/** A scene of waves, which can be drawn at any size without a resampler. */
function sceneOf(seed) {
  const bytes = seededBytes(seed, 24);
  const waves = [0, 3, 6, 9, 12, 15, 18, 21].map((at) => [...bytes.subarray(at, at + 3)]);
  return (x, y) => {
    let grey = 128;
    for (const [across, down, phase] of waves)
      grey += 12 * Math.sin(((across - 128) * x + (down - 128) * y) / 2.5 + phase + 9 * x * y);
    return [grey + 30 * x, grey, grey - 30 * y];
  };
}

const scene = sceneOf('scene');
const photo = drawn(160, 120, scene);
const changed = (colourAt) => drawn(160, 120, colourAt);
const isIn = (x, y, left, top, size) => x > left && x < left + size && y > top && y < top + size;
const spotted = (change) => (x, y) =>
  isIn(x, y, 0.8, 0.1, 0.05) ? change(scene(x, y)) : scene(x, y);
const noise = seededBytes('noise', 160 * 120);
const nearly = (region) =>
  Object.fromEntries(Object.entries(region).map(([key, share]) => [key, expect.closeTo(share, 1)]));

describe('pictureOf', () => {
  test.each([
    [1, 3, [1, 2, 3, 4, 5, 6]],
    [2, 3, [3, 2, 1, 6, 5, 4]],
    [3, 3, [6, 5, 4, 3, 2, 1]],
    [4, 3, [4, 5, 6, 1, 2, 3]],
    [5, 2, [1, 4, 2, 5, 3, 6]],
    [6, 2, [4, 1, 5, 2, 6, 3]],
    [7, 2, [6, 3, 5, 2, 4, 1]],
    [8, 2, [3, 6, 2, 5, 1, 4]],
  ])('applies orientation %i', (orientation, width, greys) => {
    const data = Uint8Array.of(1, 2, 3, 4, 5, 6);
    const picture = pictureOf({ width: 3, height: 2, channels: 1, data, orientation }, 6);
    expect(picture).toMatchObject({ width, channels: 3, full: { width, height: 6 / width } });
    expect([...picture.data]).toEqual(greys.flatMap((grey) => [grey, grey, grey]));
  });

  test('leaves the colour of transparent pixels out of a mean', () => {
    const data = Uint8Array.of(100, 255, 200, 255, 7, 0, 9, 0);
    const picture = pictureOf({ width: 2, height: 2, channels: 2, data }, 1);
    expect([...picture.data]).toEqual([150, 150, 150, 128]);
  });

  test('copies the pixels, while shrink keeps a picture that is small enough', () => {
    expect(pictureOf(photo, Infinity).data.buffer).not.toBe(photo.data.buffer);
    expect(shrink(photo, 160 * 120)).toBe(photo);
    expect(shrink(photo, 80 * 60)).toMatchObject({ width: 80, height: 60, full: photo.full });
  });
});

describe('areSamePictures', () => {
  test.each([
    ['noisy', changed((x, y, at = 0) => scene(x, y).map((value) => value + (noise[at] % 13) - 6))],
    ['smaller', drawn(107, 80, scene)],
    ['larger, on a grid that lies off', drawn(240, 180, (x, y) => scene(x + 0.002, y + 0.003))],
    ['opaque', changed((x, y) => [...scene(x, y), 255])],
  ])('accepts a copy that is %s', (_, copy) => {
    expect([areSamePictures(photo, copy), areSamePictures(copy, photo)]).toEqual([true, true]);
  });

  test.each([
    ['a faint spot', changed(spotted((colour) => colour.map((value) => value + 16)))],
    ['a spot of another hue', changed(spotted(([r, g, b]) => [r + 40, g - 20, b]))],
    ['no colour', changed((x, y) => [scene(x, y)[1] + 9 * x - 3.4 * y])],
    ['more light', changed((x, y) => scene(x, y).map((value) => value + 3))],
    ['a shift of half a pixel', changed((x, y) => scene(x + 0.5 / 160, y))],
    ['another shape', drawn(164, 120, scene)],
    ['too few pixels', drawn(48, 36, scene)],
  ])('refuses one with %s', (_, other) => {
    expect([areSamePictures(photo, other), areSamePictures(other, photo)]).toEqual([false, false]);
    expect(describePictures(photo, other).differences).not.toEqual([]);
  });

  test('sees a faint shading that is all over an icon', () => {
    const sheet = (shade) => drawn(48, 48, (x) => [240 + (x < 0.5 ? -shade : shade)]);
    expect(areSamePictures(sheet(0), sheet(8))).toBe(false);
  });

  test('sees transparency, and nothing under it', () => {
    const icon = (left, hidden) =>
      drawn(16, 16, (x, y) => (isIn(x, y, left, 0.2, 0.4) ? [255, 255] : [hidden, 0]));
    expect(areSamePictures(icon(0.2, 0), icon(0.2, 99))).toBe(true);
    expect(areSamePictures(icon(0.2, 0), icon(0.5, 0))).toBe(false);
  });

  test.each([
    [1, 1],
    [1, 40],
    [300, 2],
  ])('takes %i × %i pixels', (width, height) => {
    const [dark, light] = [40, 90].map((grey) => drawn(width, height, () => [grey]));
    expect([areSamePictures(dark, dark), areSamePictures(dark, light)]).toEqual([true, false]);
    expect(describePictures(dark, light).differences).not.toEqual([]);
  });
});

describe('describePictures', () => {
  const part = { x: 0.1, y: 0.25, width: 0.7, height: 0.7 };
  const onScreen = (shown) =>
    drawn(160, 360, (x, y) =>
      y > 0.25 && y < 0.25 + 1 / 3 ? shown(x, 3 * (y - 0.25)) : [0, 0, 0],
    );

  test.each([
    ['mirrored', changed((x, y) => scene(1 - x, y)), { type: 'mirrored' }],
    ['turned', drawn(120, 160, (x, y) => scene(y, 1 - x)), { type: 'turned', degrees: 90 }],
    [
      'cropped',
      changed((x, y) => scene(0.1 + 0.7 * x, 0.25 + 0.7 * y)),
      { type: 'cropped', region: nearly(part) },
    ],
    [
      'on a screen',
      onScreen(scene),
      { type: 'extended', region: nearly({ x: 0, y: 0.25, width: 1, height: 1 / 3 }) },
    ],
    ['darker', changed((x, y) => scene(x, y).map((value) => 0.7 * value)), { type: 'tone' }],
    [
      'marked',
      changed(spotted(() => [255, 255, 255])),
      { type: 'region', summary: 'differs at the top right' },
    ],
  ])('says that a picture is %s, and no more', (_, copy, difference) => {
    expect(describePictures(photo, copy)).toMatchObject({
      isRelated: true,
      differences: [difference],
    });
  });

  test('relates no other scene, even in the same frame', () => {
    const other = sceneOf('other');
    expect(describePictures(photo, changed(other)).isRelated).toBe(false);
    expect(describePictures(onScreen(scene), onScreen(other)).isRelated).toBe(false);
  });
});

describeWith('shared', 'look-alikes', () => {
  test.each([
    ['scan-1.jpg', 'scan-2.jpg'],
    ['ticket-2.png', 'ticket-3.png'],
  ])('%s and %s are related, and not the same', async (...names) => {
    const kit = createIscc({ plugins: await findPlugins() });
    const read = (name) =>
      withExtraction(kit, sharedPath(`vectors/alike/${name}`), {}, async ({ content }) =>
        pictureOf(content.raster, Infinity),
      );
    const [a, b] = await Promise.all(names.map(read));
    const { isRelated, differences } = describePictures(a, b);
    expect([areSamePictures(a, b), isRelated]).toEqual([false, true]);
    expect(new Set(differences.map(({ type }) => type))).toEqual(new Set(['region']));
  });
});
