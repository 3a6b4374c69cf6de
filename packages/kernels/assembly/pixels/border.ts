// Finds the pixels with a channel that is more than some distance from a border's colour.
import {
  alphaPicker,
  blend,
  channels,
  greenBluePicker,
  input,
  onWhite,
  redGreenPicker,
} from './colour';

let borderRedGreen: i32 = 0;
let borderGreenBlue: i32 = 0;
let distance: i32 = 0;

function channelsOf(pixels: v128, pick: v128, pickAlpha: v128): v128 {
  const values = i8x16.swizzle(pixels, pick);
  return blend ? inline.always(onWhite(values, i8x16.swizzle(pixels, pickAlpha))) : values;
}

// The border's colour is that of the first pixel of the input.
export function setBorder(tolerance: i32): void {
  const pixels = v128.load(input);
  borderRedGreen = i32x4.extract_lane(channelsOf(pixels, redGreenPicker(), alphaPicker()), 0);
  borderGreenBlue = i32x4.extract_lane(channelsOf(pixels, greenBluePicker(), alphaPicker()), 0);
  distance = tolerance;
}

// Returns a pixel's index, or -1.
export function findUnlike(count: i32, fromEnd: bool): i32 {
  const pickRedGreen = redGreenPicker();
  const pickGreenBlue = greenBluePicker();
  const pickAlpha = alphaPicker();
  const redGreen = i32x4.splat(borderRedGreen);
  const greenBlue = i32x4.splat(borderGreenBlue);
  const limit = i16x8.splat(<i16>distance);
  const step = fromEnd ? -4 : 4;
  for (let x = fromEnd ? (count - 1) & ~3 : 0; <u32>x < <u32>count; x += step) {
    const pixels = v128.load(input + x * channels);
    const first = i16x8.sub(inline.always(channelsOf(pixels, pickRedGreen, pickAlpha)), redGreen);
    const second = i16x8.sub(
      inline.always(channelsOf(pixels, pickGreenBlue, pickAlpha)),
      greenBlue,
    );
    const far = i16x8.gt_s(i16x8.max_s(i16x8.abs(first), i16x8.abs(second)), limit);
    if (!v128.any_true(far)) continue;
    const unlike = i32x4.bitmask(i32x4.ne(far, i32x4.splat(0))) & ((1 << min(count - x, 4)) - 1);
    if (unlike) return x + (fromEnd ? 31 - clz(unlike) : ctz(unlike));
  }
  return -1;
}
