import { ScaleSpace } from '@iscc-kit/kernels/internal/keypoints';

function drawn(width, height, greyAt) {
  const data = new Uint8Array(width * height).map((_, at) =>
    Math.round(greyAt((at % width) + 0.5, Math.floor(at / width) + 0.5)),
  );
  return { width, height, channels: 1, data };
}

const bell = (x, y, spread) => Math.exp(-(x * x + y * y) / 2 / spread ** 2);

// A bell of deviation s stands out most between the blurs s / 2^(1/6) and s * 2^(1/6), by 0.115 of its height.
test.each([
  [3, 1, 150],
  [7, 1, -100],
  [40, 4.3, 150],
  [40, 9, 150],
])('a bell of %d pixels, reduced %d times, is a keypoint', (spread, factor, height) => {
  const pixels = drawn(900, 700, (x, y) => 100 + height * bell(x - 401.3, y - 333.8, spread));
  const size = { width: Math.round(900 / factor), height: Math.round(700 / factor) };
  const keypoints = new ScaleSpace(pixels, size).keypoints(5);
  // At the seam of two octaves, both may have it.
  expect([1, 2]).toContain(keypoints.length);
  const [across, down] = [900 / size.width, 700 / size.height];
  for (const { x, y, scale, strength } of keypoints) {
    expect(Math.hypot(x * across - 401.3, y * down - 333.8)).toBeLessThan(spread / 10);
    expect((scale * across * 2 ** (1 / 6)) / spread).toBeCloseTo(1, 1);
    expect(strength / Math.abs(height) / 0.115).toBeCloseTo(1, 1);
  }
});

test('a straight edge has none', () => {
  const pixels = drawn(200, 150, (x) => (x < 90 ? 20 : 240));
  expect(new ScaleSpace(pixels, pixels).keypoints(0.5)).toEqual([]);
});

test.each([1, 3, 9])('a ramp is sampled as it is at a blur of %d', (blur) => {
  const pixels = drawn(240, 160, (x, y) => 0.5 * x + 0.75 * y);
  const samples = new Float32Array(4);
  new ScaleSpace(pixels, pixels).sample(
    samples,
    { x: 120, y: 80 },
    { count: 2, spacing: 16, blur },
  );
  // In 64ths of a level.
  expect(Array.from(samples, (one) => Math.round(one / 64))).toEqual([110, 118, 122, 130]);
});
