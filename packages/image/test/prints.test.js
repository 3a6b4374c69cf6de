import plugin from '@iscc-kit/image';
import { drawn, sceneOf } from '@iscc-kit/testing/scenes';

const run = (raster, prints) =>
  plugin.editions.iso({ mode: 'image', raster }, { bits: 64, trim: 'none', prints });
const printsOf = async (raster, use = 'entry') => (await run(raster, use)).fields.imagePrints;

const scene = sceneOf('scene');
const photo = drawn(240, 160, scene);

test('an entry has 64 keypoints of 12 bytes, a query has more, and the code stays', async () => {
  const { code, fields } = await run(photo, 'entry');
  expect(await run(photo)).toEqual({ code });
  expect(fields.imagePrints).toEqual([
    { aspect: 1.5, keypoints: expect.stringMatching(/^[\w-]{1024}$/) },
  ]);
  expect(await printsOf(photo, 'query')).toEqual([
    { ...fields.imagePrints[0], moreKeypoints: expect.stringMatching(/^(?:[\w-]{16}){64,}$/) },
  ]);
});

test.each([
  [2, 240, 160, (x, y) => scene(1 - x, y)],
  [3, 240, 160, (x, y) => scene(1 - x, 1 - y)],
  [4, 240, 160, (x, y) => scene(x, 1 - y)],
  [5, 160, 240, (x, y) => scene(y, x)],
  [6, 160, 240, (x, y) => scene(1 - y, x)],
  [7, 160, 240, (x, y) => scene(1 - y, 1 - x)],
  [8, 160, 240, (x, y) => scene(y, 1 - x)],
])('they are of the upright picture under orientation %i', async (orientation, ...stored) => {
  expect(await printsOf({ ...drawn(...stored), orientation })).toEqual(await printsOf(photo));
});

test('grey as RGB gives the same, and transparency counts as white', async () => {
  const spread = (channels, valueAt) => ({
    ...photo,
    channels,
    data: new Uint8Array(channels * photo.data.length).map((_, at) =>
      valueAt(photo.data[Math.floor(at / channels)], at % channels),
    ),
  });
  const expected = await printsOf(photo);
  expect(await printsOf(spread(3, (grey) => grey))).toEqual(expected);
  expect(await printsOf(spread(4, (grey, channel) => (channel === 3 ? 255 - grey : 0)))).toEqual(
    expected,
  );
});

test.each([
  [1, 1, scene],
  [1, 700, scene],
  [400_000, 1, scene],
  [300, 200, (x, y) => 200 * x + 50 * y],
])('a picture of %i × %i pixels with too little detail has none', async (...picture) => {
  expect(await printsOf(drawn(...picture), 'query')).toMatchObject([{ keypoints: '' }]);
  expect(await printsOf(drawn(...picture))).toMatchObject([{ keypoints: '' }]);
});
