// Turns UTF-8 into code points through a table with an entry for each: 0 stops the run, KNOWN drops the
// character, and `codePoint << 8 | WRITES | KNOWN` writes that code point.

const KNOWN: u32 = 1;
/** It is also the size of a code point, and so how far the output moves on. */
const WRITES: u32 = 4;

export const MAX_INPUT: usize = 16 << 10;
/** No character grows by more than U+FDFA: 3 bytes to 18 code points. The rest is a margin. */
export const MAX_OUTPUT: usize = MAX_INPUT * 6 + 64;

export const INPUT: usize = 2048;
export const OUTPUT: usize = INPUT + MAX_INPUT + 16;
export const TABLE: usize = OUTPUT + MAX_OUTPUT * 4;
/** Two numbers: the bytes read and the code points written. */
export const CURSOR: usize = 16;

// Pages of the table that no character touches take no real memory.
memory.grow(<i32>((TABLE + 0x110000 * 4) >> 16) + 1 - memory.size());

const NONE = u32.MAX_VALUE;

// Each takes the four bytes where a character starts, and gives NONE unless they start with a
// sequence of that length.

function decode2(word: u32): u32 {
  const c = ((word & 0x1f) << 6) | ((word >> 8) & 63);
  return (word & 0xc0e0) === 0x80c0 && c >= 0x80 ? c : NONE;
}

function decode3(word: u32): u32 {
  const c = ((word & 15) << 12) | ((word >> 2) & 0xfc0) | ((word >> 16) & 63);
  return (word & 0xc0c0f0) === 0x8080e0 && c >= 0x800 && c >> 11 !== 0xd800 >> 11 ? c : NONE;
}

function decode4(word: u32): u32 {
  const high = ((word & 7) << 18) | ((word << 4) & 0x3f000);
  const c = high | ((word >> 10) & 0xfc0) | ((word >> 24) & 63);
  return (word & 0xc0c0c0f8) === 0x808080f0 && c >= 0x10000 && c <= 0x10ffff ? c : NONE;
}

/** The code point at `at`, or -1 if no UTF-8 sequence fits there. */
export function decode(at: usize, end: usize): i32 {
  const word = load<u32>(at, INPUT);
  if ((word & 0x80) === 0) return word & 0x7f;
  if ((word & 0x20) === 0) return at + 2 <= end ? decode2(word) : NONE;
  if ((word & 0x10) === 0) return at + 3 <= end ? decode3(word) : NONE;
  return at + 4 <= end ? decode4(word) : NONE;
}

function entryOf(codePoint: u32): u32 {
  return load<u32>(codePoint * 4, TABLE);
}

/** `out` is an offset in OUTPUT. Returns the next one. */
function write(out: usize, entry: u32): usize {
  store<u32>(out, entry >> 8, OUTPUT);
  return out + (entry & WRITES);
}

/** Which bytes make the word of each of four sequences. */
const THREES = memory.data<u8>([0, 1, 2, 3, 3, 4, 5, 6, 6, 7, 8, 9, 9, 10, 11, 12]);
/** The bits that mark a sequence of three bytes, their value, the last shorter character and a surrogate. */
const CONSTANTS = memory.data<u32>([0xc0c0f0, 0x8080e0, 0x7ff, 0xd800]);

function constant(index: usize): v128 {
  return v128.load32_splat(CONSTANTS + index * 4);
}

/** The code points of four sequences of three bytes at `at`. Other bytes give a surrogate, which has no entry. */
function decodeFour3(at: usize): v128 {
  const words = i8x16.swizzle(v128.load(at, INPUT), v128.load(THREES));
  const c = v128.or(
    v128.or(
      i32x4.shr_u(i32x4.shl(words, 28), 16),
      i32x4.shl(i32x4.shr_u(i32x4.shl(words, 18), 26), 6),
    ),
    i32x4.shr_u(i32x4.shl(words, 10), 26),
  );
  const hasForm = i32x4.eq(v128.and(words, constant(0)), constant(1));
  return v128.bitselect(c, constant(3), v128.and(hasForm, i32x4.gt_s(c, constant(2))));
}

/** Moves the CURSOR on to `end`, to an entry of 0 or to bytes that aren't UTF-8. */
export function translate(end: usize): void {
  let at = <usize>load<u32>(CURSOR);
  let out = <usize>load<u32>(CURSOR, 4) * 4;
  while (at < end) {
    const word = load<u32>(at, INPUT);
    // Four characters at a time, if they are ASCII or have three bytes each, as those of East Asia do.
    if ((word & 0x80808080) === 0) {
      const first = entryOf(load<u8>(at, INPUT));
      const second = entryOf(load<u8>(at, INPUT + 1));
      const third = entryOf(load<u8>(at, INPUT + 2));
      const fourth = entryOf(load<u8>(at, INPUT + 3));
      if ((first & second & third & fourth & KNOWN) !== 0 && at + 4 <= end) {
        out = write(write(write(write(out, first), second), third), fourth);
        at += 4;
        continue;
      }
    } else if ((word & 0xf00000f0) === 0xe00000e0) {
      const four = inline.always(decodeFour3(at));
      const first = entryOf(i32x4.extract_lane(four, 0));
      const second = entryOf(i32x4.extract_lane(four, 1));
      const third = entryOf(i32x4.extract_lane(four, 2));
      const fourth = entryOf(i32x4.extract_lane(four, 3));
      if ((first & second & third & fourth & KNOWN) !== 0 && at + 12 <= end) {
        out = write(write(write(write(out, first), second), third), fourth);
        at += 12;
        continue;
      }
    }

    // The length comes from branches, not from sums, so the next character needn't wait for this one.
    let c = word & 0x7f;
    let next = at + 1;
    if ((word & 0x80) !== 0) {
      if ((word & 0x20) === 0) {
        c = inline.always(decode2(word));
        next = at + 2;
      } else if ((word & 0x10) === 0) {
        c = inline.always(decode3(word));
        next = at + 3;
      } else {
        c = decode4(word);
        next = at + 4;
      }
    }
    if (c === NONE || next > end) break;
    const entry = entryOf(c);
    if (entry === 0) break;
    out = write(out, entry);
    at = next;
  }
  store<u32>(CURSOR, <u32>at);
  store<u32>(CURSOR, <u32>out / 4, 4);
}
