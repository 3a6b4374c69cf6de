// Turns UTF-8 into code points through a table with an entry for each: 0 stops the run, 2 drops the
// character, and `codePoint << 1 | 1` writes that code point.

export const MAX_INPUT: usize = 16 << 10;
/** No character grows by more than U+FDFA: 3 bytes to 18 code points. The rest is a margin. */
export const MAX_OUTPUT: usize = MAX_INPUT * 6 + 64;

export const INPUT: usize = 1024;
export const OUTPUT: usize = INPUT + MAX_INPUT + 16;
export const TABLE: usize = OUTPUT + MAX_OUTPUT * 4;
/** Two numbers: the bytes read and the code points written. */
export const CURSOR: usize = 16;

// Pages of the table that no character touches take no real memory.
memory.grow(<i32>((TABLE + 0x110000 * 4) >> 16) + 1 - memory.size());

/** The code point at `at` with its byte length above bit 24, or 0 if no UTF-8 sequence fits there. */
export function decode(at: usize, end: usize): u32 {
  const word = load<u32>(at, INPUT);
  if ((word & 0x80) === 0) return (word & 0x7f) | (1 << 24);
  if ((word & 0xc0e0) === 0x80c0) {
    const c = ((word & 0x1f) << 6) | ((word >> 8) & 63);
    return c >= 0x80 && at + 2 <= end ? c | (2 << 24) : 0;
  }
  if ((word & 0xc0c0f0) === 0x8080e0) {
    const c = ((word & 15) << 12) | ((word >> 2) & 0xfc0) | ((word >> 16) & 63);
    return c >= 0x800 && c >> 11 !== 0xd800 >> 11 && at + 3 <= end ? c | (3 << 24) : 0;
  }
  if ((word & 0xc0c0c0f8) === 0x808080f0) {
    const high = ((word & 7) << 18) | ((word << 4) & 0x3f000);
    const c = high | ((word >> 10) & 0xfc0) | ((word >> 24) & 63);
    return c >= 0x10000 && c <= 0x10ffff && at + 4 <= end ? c | (4 << 24) : 0;
  }
  return 0;
}

/** Moves the CURSOR on to `end`, to an entry of 0 or to bytes that aren't UTF-8. */
export function translate(end: usize): void {
  let at = <usize>load<u32>(CURSOR);
  let written = <usize>load<u32>(CURSOR, 4);
  while (at < end) {
    let c = <u32>load<u8>(at, INPUT);
    let length: usize = 1;
    if (c >= 0x80) {
      const decoded = inline.always(decode(at, end));
      if (decoded === 0) break;
      c = decoded & 0xffffff;
      length = decoded >> 24;
    }
    const entry = load<u32>(c * 4, TABLE);
    if (entry === 0) break;
    store<u32>(written * 4, entry >> 1, OUTPUT);
    written += entry & 1;
    at += length;
  }
  store<u32>(CURSOR, <u32>at);
  store<u32>(CURSOR, <u32>written, 4);
}
