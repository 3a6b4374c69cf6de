// Search by Hamming distance among 64-bit codes, each of which is four bands of 16 bits. For each band
// there is a table: where each value's bucket starts, and in the buckets' order three rows of 32-bit words.

const BUCKETS: usize = 1 << 16;
const STARTS_SIZE: usize = 4 * (BUCKETS + 16);

/** Every 16-bit mask that a search needs, those with the fewest bits first. */
export const MASKS: usize = 1024;
/** The codes, of which each is two words. */
export const CODES: usize = MASKS + 2 * BUCKETS;

/** The size of a row with a word for each code. */
let rowSize: usize = 0;
let tables: usize = 0;
/** A row for the slots that a search still considers. */
let slots: usize = 0;
/** A row for the positions that a search finds. */
export let found: usize = 0;
/** A byte for each code, which `prune` reads. */
export let kept: usize = 0;
/** Nothing reads it. It keeps the compiler from dropping the loads that fetch buckets ahead. */
export let fetched: u32 = 0;

/** Gives the size that the memory must have. */
export function layOut(count: usize): usize {
  rowSize = 4 * count + 4;
  found = CODES + 2 * rowSize;
  slots = found + rowSize;
  kept = slots + rowSize;
  tables = kept + rowSize;
  return startsOf(4);
}

function startsOf(band: u32): usize {
  return tables + band * (STARTS_SIZE + 3 * rowSize);
}

function bandOf(code: u64, band: u32): u32 {
  return u32(code >> (16 * band)) & 0xffff;
}

/** The code with the word that has the band as its low half. Doing it again undoes it. */
function turned(code: u64, band: u32): u64 {
  return band < 2 ? code : rotl<u64>(code, 32);
}

/** The first row has each code's word without the band, which rules out nearly all by itself. */
function put(slot: usize, code: u64, position: u32): void {
  store<u32>(slot, u32(code >> 32));
  store<u32>(slot + rowSize, u32(code));
  store<u32>(slot + 2 * rowSize, position);
}

function codeAt(slot: usize): u64 {
  return (u64(load<u32>(slot)) << 32) | load<u32>(slot + rowSize);
}

export function build(count: u32): void {
  for (let band: u32 = 0; band < 4; band++) {
    const starts = startsOf(band);
    for (let position: u32 = 0; position < count; position++) {
      const entry = starts + 4 * bandOf(load<u64>(CODES + 8 * position), band);
      store<u32>(entry, load<u32>(entry) + 4);
    }
    // Each entry becomes the address of its bucket's end, and moves to its start as the bucket fills.
    for (let bucket: usize = 0, end = starts + STARTS_SIZE; bucket <= BUCKETS; bucket++) {
      end += load<u32>(starts + 4 * bucket);
      store<u32>(starts + 4 * bucket, end);
    }
    for (let position: u32 = 0; position < count; position++) {
      const code = load<u64>(CODES + 8 * position);
      const entry = starts + 4 * bandOf(code, band);
      store<u32>(entry, load<u32>(entry) - 4);
      put(load<u32>(entry), turned(code, band), position);
    }
  }
}

/** Drops the codes whose byte in `kept` is 0. */
export function prune(): void {
  for (let band: u32 = 0; band < 4; band++) {
    const starts = startsOf(band);
    let to = starts + STARTS_SIZE;
    for (let entry = starts, slot = to; entry < starts + 4 * BUCKETS; entry += 4) {
      for (const end = load<u32>(entry, 4); slot < end; slot += 4) {
        const position = load<u32>(slot + 2 * rowSize);
        put(to, codeAt(slot), position);
        to += 4 * load<u8>(kept + position);
      }
      store<u32>(entry, to, 4);
    }
  }
}

/** Whether an earlier band finds a code that differs in these bits. */
function isFoundEarlier(differing: u64, radius: i32, band: u32): bool {
  for (let earlier: u32 = 0; earlier < band; earlier++)
    if (i32(popcnt(bandOf(differing, earlier))) <= (radius - i32(earlier)) >> 2) return true;
  return false;
}

/**
 * Adds to `found`, which has `count` already, what `band` is the first to find near the code at `position`.
 * It looks at the buckets of the first `probes` masks, and gives the new count.
 */
export function lookUp(position: u32, radius: i32, band: u32, probes: usize, count: usize): usize {
  const starts = startsOf(band);
  const value = bandOf(load<u64>(CODES + 8 * position), band);
  const code = turned(load<u64>(CODES + 8 * position), band);
  const rest = u32(code >> 32);
  // In a loop this simple, the waits for memory overlap.
  for (let probe: usize = 0; probe < probes; probe++) {
    const entry = starts + 4 * (value ^ load<u16>(MASKS + 2 * probe));
    fetched ^= load<u32>(load<u32>(entry)) ^ load<u32>(load<u32>(entry, 4));
  }
  // Both sieves write each slot and keep it by moving on, as a branch would wait for memory.
  let end = slots;
  for (let probe: usize = 0; probe < probes; probe++) {
    const mask = u32(load<u16>(MASKS + 2 * probe));
    const entry = starts + 4 * (value ^ mask);
    const allowed = radius - i32(popcnt(mask));
    for (let slot: usize = load<u32>(entry), last = load<u32>(entry, 4); slot < last; slot += 4) {
      store<u32>(end, slot);
      end += 4 * u32(i32(popcnt(load<u32>(slot) ^ rest)) <= allowed);
    }
  }
  let near = slots;
  for (let at = slots; at < end; at += 4) {
    const slot = load<u32>(at);
    store<u32>(near, slot);
    near += 4 * u32(i32(popcnt(codeAt(slot) ^ code)) <= radius);
  }
  for (let at = slots; at < near; at += 4) {
    const slot = load<u32>(at);
    if (!isFoundEarlier(turned(codeAt(slot) ^ code, band), radius, band))
      store<u32>(found + 4 * count++, load<u32>(slot + 2 * rowSize));
  }
  return count;
}
