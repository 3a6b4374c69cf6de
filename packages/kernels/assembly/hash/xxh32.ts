// XXH32 with seed 0, of one long input.

export const P1: u32 = 0x9e3779b1;
export const P2: u32 = 0x85ebca77;
export const P3: u32 = 0xc2b2ae3d;
export const P4: u32 = 0x27d4eb2f;
export const P5: u32 = 0x165667b1;

function round(lane: u32, word: u32): u32 {
  return rotl(lane + word * P2, 13) * P1;
}

export function firstAccumulators(): v128 {
  return i32x4(P1 + P2, P2, 0, 0 - P1);
}

export function xxh32(start: usize, end: usize): u32 {
  return resumeXxh32(firstAccumulators(), start, start, end);
}

/** For an input whose stripes before `at` are in the `accumulators` already. */
export function resumeXxh32(accumulators: v128, start: usize, at: usize, end: usize): u32 {
  let hash = P5;
  if (end - start >= 16) {
    let v1 = <u32>i32x4.extract_lane(accumulators, 0);
    let v2 = <u32>i32x4.extract_lane(accumulators, 1);
    let v3 = <u32>i32x4.extract_lane(accumulators, 2);
    let v4 = <u32>i32x4.extract_lane(accumulators, 3);
    for (const last = end - 16; at <= last; at += 16) {
      v1 = round(v1, load<u32>(at, 0));
      v2 = round(v2, load<u32>(at, 4));
      v3 = round(v3, load<u32>(at, 8));
      v4 = round(v4, load<u32>(at, 12));
    }
    hash = rotl(v1, 1) + rotl(v2, 7) + rotl(v3, 12) + rotl(v4, 18);
  }
  hash += <u32>(end - start);
  for (; at + 4 <= end; at += 4) hash = rotl(hash + load<u32>(at) * P3, 17) * P4;
  for (; at < end; at++) hash = rotl(hash + <u32>load<u8>(at) * P5, 11) * P1;
  hash = (hash ^ (hash >> 15)) * P2;
  hash = (hash ^ (hash >> 13)) * P3;
  return hash ^ (hash >> 16);
}
