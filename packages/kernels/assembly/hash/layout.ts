// Scratch areas, above the static data. Only CANDIDATES lasts from one call to the next.

/** The most bytes that one call chunks. */
export const MAX_BYTES: usize = 256 << 10;
/** The most features, chunks or characters in one call. */
export const MAX_ITEMS: usize = 16 << 10;

// The margin takes vector loads and padding that reach past the last item.
const MARGIN: usize = 256;
const LIST: usize = MAX_ITEMS * 4 + MARGIN;

export const MINIMA: usize = 64 << 10;
export const BYTES: usize = MINIMA + 256;
export const FEATURES: usize = BYTES + MAX_BYTES + MARGIN;
/** Where each chunk ends, or each character starts, in BYTES. */
export const OFFSETS: usize = FEATURES + LIST;
export const CODE_POINTS: usize = OFFSETS + LIST;
/** A bitmap, small enough for the processor's second cache. */
export const CANDIDATES: usize = CODE_POINTS + LIST;
export const CANDIDATE_BITS: u32 = 1 << 22;

memory.grow(<i32>((CANDIDATES + CANDIDATE_BITS / 8) >> 16) + 1 - memory.size());
