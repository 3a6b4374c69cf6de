// The energy of each of the twelve notes, over all octaves, in frames of sound at 11,025 Hz.
import { energyAt, FRAME, points, prepareTransform, transform } from './fft';

const RATE: f64 = 11025;
const HOP: i32 = 1365;
const NOTES: i32 = 12;
// The frequencies from 28 Hz to below 3,520 Hz.
const FIRST_BIN: i32 = 10;
const END_BIN: i32 = 1308;
const LOWEST_A: f64 = 27.5;

// The most frames in one call. It is even, so that an odd count's spare lane stays within memory.
export const FRAMES: i32 = 64;
export const samples: usize = memory.data(2 * (FRAME + (FRAMES - 1) * HOP), 16);
export const energies: usize = memory.data(FRAMES * NOTES * 8, 16);

const weights: usize = memory.data(FRAME * 4, 16);
const noteOfBin: usize = memory.data(END_BIN, 16);
const sums: usize = memory.data(NOTES * 16, 16);
let isPrepared = false;

function prepare(): void {
  prepareTransform();
  // A Hamming window, which also scales a sample to ±1.
  for (let n = 0; n < FRAME; n++) {
    const weight = 0.54 - 0.46 * Math.cos((2 * Math.PI * n) / (FRAME - 1));
    store<f32>(weights + 4 * n, <f32>(weight / 32767));
  }
  for (let bin = FIRST_BIN; bin < END_BIN; bin++) {
    const octave = Math.log2((bin * RATE) / FRAME / LOWEST_A);
    store<u8>(noteOfBin + bin, <u8>(NOTES * (octave - Math.floor(octave))));
  }
  isPrepared = true;
}

// Chromaprint weighs in single precision, and that rounding is repeated here.
function weighed(frame: usize, n: i32): v128 {
  const four = f32x4.convert_i32x4_s(v128.load16x4_s(frame + 2 * n));
  return f32x4.mul(four, v128.load(weights + 4 * n));
}

function loadPair(frame: usize): void {
  for (let n = 0; n < FRAME; n += 4) {
    const first = inline.always(weighed(frame, n));
    const second = inline.always(weighed(frame + 2 * HOP, n));
    const to = points + 16 * n;
    v128.store(to, f64x2.promote_low_f32x4(f32x4.shuffle(first, second, 0, 4, 0, 4)));
    v128.store(to, f64x2.promote_low_f32x4(f32x4.shuffle(first, second, 1, 5, 1, 5)), 16);
    v128.store(to, f64x2.promote_low_f32x4(f32x4.shuffle(first, second, 2, 6, 2, 6)), 32);
    v128.store(to, f64x2.promote_low_f32x4(f32x4.shuffle(first, second, 3, 7, 3, 7)), 48);
  }
}

// Fills `energies` with twelve numbers for each of the first `count` frames of `samples`.
export function measureNotes(count: i32): void {
  if (!isPrepared) prepare();
  for (let frame = 0; frame < count; frame += 2) {
    loadPair(samples + 2 * HOP * frame);
    transform();
    memory.fill(sums, 0, NOTES * 16);
    for (let bin = FIRST_BIN; bin < END_BIN; bin++) {
      const sum = sums + 16 * <usize>load<u8>(noteOfBin + bin);
      v128.store(sum, f64x2.add(v128.load(sum), inline.always(energyAt(bin))));
    }
    for (let note = 0; note < NOTES; note++) {
      const to = energies + 8 * (NOTES * frame + note);
      store<f64>(to, load<f64>(sums + 16 * note));
      store<f64>(to, load<f64>(sums + 16 * note, 8), 8 * NOTES);
    }
  }
}
