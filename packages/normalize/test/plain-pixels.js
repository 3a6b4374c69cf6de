/** The specification's steps word for word, on rows of pixels, as the oracle for the fast path. */

const range = (length, make) => Array.from({ length }, (_, i) => make(i));
const transpose = (rows) => range(rows[0].length, (x) => rows.map((row) => row[x]));
const mirror = (rows) => rows.map((row) => row.toReversed());
const flip = (rows) => rows.toReversed();
const mapPixels = (rows, change) => rows.map((row) => row.map(change));
const { abs, max, min, round, sign, trunc } = Math;

function rgbaOf({ width, height, channels, data }) {
  const pixelAt = (at) => [
    ...[0, 1, 2].map((c) => data[at + (channels < 3 ? 0 : c)]),
    channels % 2 ? 255 : data[at + channels - 1],
  ];
  return range(height, (y) => range(width, (x) => pixelAt((y * width + x) * channels)));
}

const ORIENTATIONS = {
  1: (rows) => rows,
  2: mirror,
  3: (rows) => flip(mirror(rows)),
  4: flip,
  5: transpose,
  6: (rows) => mirror(transpose(rows)),
  7: (rows) => flip(mirror(transpose(rows))),
  8: (rows) => flip(transpose(rows)),
};

const onWhite = ([r, g, b, a]) => [r, g, b].map((v) => round((v * a + 255 * (255 - a)) / 255));

function boundingBox(rows, distance) {
  const far = mapPixels(rows, (pixel) => pixel.some((v, c) => abs(v - rows[0][0][c]) > distance));
  const [xs, ys] = [transpose(far), far].map((lines) => lines.map((line) => line.includes(true)));
  if (!ys.includes(true)) return undefined;
  return [xs.indexOf(true), ys.indexOf(true), xs.lastIndexOf(true) + 1, ys.lastIndexOf(true) + 1];
}

const crop = (rows, box) =>
  box ? rows.slice(box[1], box[3]).map((row) => row.slice(box[0], box[2])) : rows;

function trimTolerant(rows, passes = 16) {
  const box = boundingBox(rows, 16);
  if (!box || passes === 0) return rows;
  const cuts = [0, 0, rows[0].length, rows.length].filter((side, i) => side !== box[i]).length;
  if (cuts === 0 || (cuts === 1 && String(boundingBox(rows, 8)) !== String(box))) return rows;
  return trimTolerant(crop(rows, box), passes - 1);
}

const TRIMS = {
  tolerant: trimTolerant,
  exact: (rows) => crop(rows, boundingBox(rows, 0)),
  none: (rows) => rows,
};

function keys(x, a = -0.5) {
  if (x < 1) return ((a + 2) * x - (a + 3)) * x * x + 1;
  return x < 2 ? (((x - 5) * x + 8) * x - 4) * a : 0;
}

function resizeRows(rows) {
  const n = rows[0].length;
  const s = max(n / 32, 1);
  const taps = range(32, (i) => {
    const c = (i + 0.5) * (n / 32);
    const from = max(0, trunc(c - 2 * s + 0.5));
    const to = min(n, trunc(c + 2 * s + 0.5));
    const raw = range(to - from, (k) => keys(abs((from + k - c + 0.5) * (1 / s))));
    const total = raw.reduce((sum, w) => sum + w);
    return raw.map((w, k) => [from + k, sign(w) * round(abs(w / total) * 2 ** 22)]);
  });
  const byte = (row, tap) => tap.reduce((sum, [x, w]) => sum + w * row[x], 2 ** 21) >> 22;
  return rows.map((row) => taps.map((tap) => min(255, max(0, byte(row, tap)))));
}

function greyAndResize(rows, bias) {
  const grey = mapPixels(rows, ([r, g, b]) => (19595 * r + 38470 * g + 7471 * b + bias) >> 16);
  const resizeColumns = (each) => transpose(resizeRows(transpose(each)));
  const isTall = grey.length > 32 && grey.length > 100 * grey[0].length;
  return (isTall ? resizeRows(resizeColumns(grey)) : resizeColumns(resizeRows(grey))).flat();
}

export function plainIso(raster, trim) {
  const upright = ORIENTATIONS[raster.orientation](rgbaOf(raster));
  return greyAndResize(TRIMS[trim](mapPixels(upright, onWhite)), 32768);
}

export const plainV1 = (raster) => greyAndResize(rgbaOf(raster), 0);
