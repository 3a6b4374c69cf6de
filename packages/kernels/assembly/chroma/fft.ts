// A Fourier transform of 4,096 real samples, for two frames at once: one in each lane.
// It takes even samples for real parts and odd ones for imaginary parts, and transforms those 2,048 points.

export const FRAME: i32 = 4096;
const POINTS: i32 = FRAME / 2;
const POINT_BYTES: i32 = 32;

// Sample n of both frames is the vector at `points + 16 * n`.
export const points: usize = memory.data(POINTS * POINT_BYTES, 16);
// The cosine and sine of each angle −2πk / FRAME, for three quarters of a turn.
const roots: usize = memory.data(3 * (FRAME / 4) * 16, 16);
// Where each frequency stands after the transform, which leaves them in bit-reversed order.
const places: usize = memory.data(POINTS * 4, 16);

export function prepareTransform(): void {
  for (let k = 0; k < 3 * (FRAME / 4); k++) {
    const angle = (-2 * Math.PI * k) / FRAME;
    store<f64>(roots + 16 * k, Math.cos(angle));
    store<f64>(roots + 16 * k, Math.sin(angle), 8);
  }
  for (let k = 0; k < POINTS; k++) {
    let reversed = 0;
    for (let bit = 1; bit < POINTS; bit <<= 1) reversed = (reversed << 1) | i32((k & bit) !== 0);
    store<u32>(places + 4 * k, points + POINT_BYTES * reversed);
  }
}

function storeTurned(point: usize, real: v128, imaginary: v128, root: usize): void {
  const cosine = v128.load64_splat(root);
  const sine = v128.load64_splat(root, 8);
  v128.store(point, f64x2.sub(f64x2.mul(real, cosine), f64x2.mul(imaginary, sine)));
  v128.store(point, f64x2.add(f64x2.mul(real, sine), f64x2.mul(imaginary, cosine)), 16);
}

// Splits each block of `length` points into four: two steps of decimation in frequency.
function quarter(length: i32): void {
  const gap: usize = (length / 4) * POINT_BYTES;
  const turn: usize = (FRAME / length) * 16;
  for (let block = points; block < points + POINTS * POINT_BYTES; block += 4 * gap) {
    for (let a = block, angle: usize = 0; a < block + gap; a += POINT_BYTES, angle += turn) {
      const b = a + gap;
      const c = b + gap;
      const d = c + gap;
      const evenSumRe = f64x2.add(v128.load(a), v128.load(c));
      const evenSumIm = f64x2.add(v128.load(a, 16), v128.load(c, 16));
      const evenRestRe = f64x2.sub(v128.load(a), v128.load(c));
      const evenRestIm = f64x2.sub(v128.load(a, 16), v128.load(c, 16));
      const oddSumRe = f64x2.add(v128.load(b), v128.load(d));
      const oddSumIm = f64x2.add(v128.load(b, 16), v128.load(d, 16));
      // The difference b − d, times −i.
      const oddRestRe = f64x2.sub(v128.load(b, 16), v128.load(d, 16));
      const oddRestIm = f64x2.sub(v128.load(d), v128.load(b));

      v128.store(a, f64x2.add(evenSumRe, oddSumRe));
      v128.store(a, f64x2.add(evenSumIm, oddSumIm), 16);
      inline.always(
        storeTurned(
          b,
          f64x2.sub(evenSumRe, oddSumRe),
          f64x2.sub(evenSumIm, oddSumIm),
          roots + 2 * angle,
        ),
      );
      inline.always(
        storeTurned(
          c,
          f64x2.add(evenRestRe, oddRestRe),
          f64x2.add(evenRestIm, oddRestIm),
          roots + angle,
        ),
      );
      inline.always(
        storeTurned(
          d,
          f64x2.sub(evenRestRe, oddRestRe),
          f64x2.sub(evenRestIm, oddRestIm),
          roots + 3 * angle,
        ),
      );
    }
  }
}

export function transform(): void {
  for (let length = POINTS; length > 2; length /= 4) quarter(length);
  for (let pair = points; pair < points + POINTS * POINT_BYTES; pair += 2 * POINT_BYTES) {
    for (let part = pair; part < pair + POINT_BYTES; part += 16) {
      const first = v128.load(part);
      const second = v128.load(part, POINT_BYTES);
      v128.store(part, f64x2.add(first, second));
      v128.store(part, f64x2.sub(first, second), POINT_BYTES);
    }
  }
}

// The squared magnitude of the real samples' frequency `bin`, from 1 to 2,047.
export function energyAt(bin: i32): v128 {
  const own = <usize>load<u32>(places + 4 * bin);
  const mirror = <usize>load<u32>(places + 4 * (POINTS - bin));
  // Twice the transforms of the even and of the odd samples.
  const evenRe = f64x2.add(v128.load(own), v128.load(mirror));
  const evenIm = f64x2.sub(v128.load(own, 16), v128.load(mirror, 16));
  const oddRe = f64x2.add(v128.load(own, 16), v128.load(mirror, 16));
  const oddIm = f64x2.sub(v128.load(mirror), v128.load(own));
  const cosine = v128.load64_splat(roots + 16 * bin);
  const sine = v128.load64_splat(roots + 16 * bin, 8);
  const real = f64x2.add(evenRe, f64x2.sub(f64x2.mul(oddRe, cosine), f64x2.mul(oddIm, sine)));
  const imaginary = f64x2.add(evenIm, f64x2.add(f64x2.mul(oddRe, sine), f64x2.mul(oddIm, cosine)));
  const squared = f64x2.add(f64x2.mul(real, real), f64x2.mul(imaginary, imaginary));
  return f64x2.mul(squared, f64x2.splat(0.25));
}
