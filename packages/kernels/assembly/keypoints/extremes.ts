// The extremes of a difference of Gaussians. Planes of rising blur lie `apart` bytes from each other.

/** Along an edge a keypoint has no firm place. This allows curvatures of up to 10 to 1. */
const MOST_ELONGATION: f32 = 12.1;

function differences(at: usize, apart: i32): v128 {
  return i16x8.sub(v128.load(at + apart), v128.load(at));
}

function difference(at: usize, apart: i32): f32 {
  return <f32>(<i32>load<i16>(at + apart) - load<i16>(at));
}

/** Of equal neighbours, the first in memory counts. */
function isExtreme(at: usize, stride: i32, apart: i32): bool {
  const own = difference(at, apart);
  for (let plane = -apart; plane <= apart; plane += apart) {
    for (let down = -stride; down <= stride; down += stride) {
      for (let across = -2; across <= 2; across += 2) {
        const offset = plane + down + across;
        const lead = (own - difference(at + offset, apart)) * own;
        if (lead < 0 || (lead === 0 && offset < 0)) return false;
      }
    }
  }
  return true;
}

/** Writes x, y, the offset in planes and the strength, each at the peak of a parabola. False for an edge. */
function writeKeypoint(to: usize, at: usize, x: i32, y: i32, stride: i32, apart: i32): bool {
  const own = difference(at, apart);
  const left = difference(at - 2, apart);
  const right = difference(at + 2, apart);
  const up = difference(at - stride, apart);
  const down = difference(at + stride, apart);
  const xx = left + right - 2 * own;
  const yy = up + down - 2 * own;
  const falling = difference(at - stride - 2, apart) + difference(at + stride + 2, apart);
  const rising = difference(at - stride + 2, apart) + difference(at + stride - 2, apart);
  const xy = (falling - rising) / 4;
  const determinant = xx * yy - xy * xy;
  if (determinant * MOST_ELONGATION <= (xx + yy) * (xx + yy)) return false;

  const slopeX = (right - left) / 2;
  const slopeY = (down - up) / 2;
  const finer = difference(at - apart, apart);
  const coarser = difference(at + apart, apart);
  store<f32>(to, <f32>x + max<f32>(-1, min<f32>(1, (xy * slopeY - yy * slopeX) / determinant)));
  store<f32>(to, <f32>y + max<f32>(-1, min<f32>(1, (xy * slopeX - xx * slopeY) / determinant)), 4);
  store<f32>(to, (finer - coarser) / (2 * (finer + coarser - 2 * own)), 8);
  store<f32>(to, abs(own) / 64, 12);
  return true;
}

/** Looks between `plane` and the next, and gives the number of keypoints, which is at most `most`. */
export function findExtremes(
  to: usize,
  most: i32,
  plane: usize,
  width: i32,
  height: i32,
  stride: i32,
  apart: i32,
  weakest: i32,
): i32 {
  const floor = i16x8.splat(<i16>weakest);
  let count = 0;
  for (let y = 1; y < height - 1; y++) {
    for (let first = 1; first < width - 1; first += 8) {
      const start = plane + y * stride + 2 * first;
      const own = inline.always(differences(start, apart));
      const left = inline.always(differences(start - 2, apart));
      const right = inline.always(differences(start + 2, apart));
      const up = inline.always(differences(start - stride, apart));
      const down = inline.always(differences(start + stride, apart));
      const highest = i16x8.max_s(i16x8.max_s(left, right), i16x8.max_s(up, down));
      const lowest = i16x8.min_s(i16x8.min_s(left, right), i16x8.min_s(up, down));
      const peaks = i16x8.ge_s(own, i16x8.max_s(highest, floor));
      const pits = i16x8.le_s(own, i16x8.min_s(lowest, i16x8.neg(floor)));
      for (let lanes = i16x8.bitmask(v128.or(peaks, pits)); lanes !== 0; lanes &= lanes - 1) {
        const x = first + ctz(lanes);
        const at = start + 2 * ctz(lanes);
        if (x >= width - 1 || count === most || !isExtreme(at, stride, apart)) continue;
        if (writeKeypoint(to + 16 * count, at, x, y, stride, apart)) count++;
      }
    }
  }
  return count;
}
