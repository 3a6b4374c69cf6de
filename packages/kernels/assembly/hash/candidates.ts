// A feature f can lower a minimum only if the low word of `a·f + b + SLACK` is at most
// `minimum + SLACK`. Each `a` is odd, so it has an inverse, and those features can be listed. Once
// the minima are small they are few, and one look into a bitmap rules out most others.
//
// The bitmap is a cache that all hashers share. It is used only for minima that it covers.
import { MINHASH_A, MINHASH_B } from './constants';
import { CANDIDATE_BITS, CANDIDATES, FEATURES, MINIMA } from './layout';

/** The most that reducing by 2^61 - 1 adds to a low word. */
export const SLACK: u32 = 8;

/** A fuller bitmap would let too many features through. */
const MOST_CANDIDATES: u64 = CANDIDATE_BITS / 4;
/** Listing this many candidates takes about as long as testing one feature. */
const CANDIDATES_PER_TEST: u64 = 4;
/** Clearing the bitmap takes about as long as listing this many. */
const COST_OF_CLEARING: u64 = 1 << 15;

/** The minima for which the bitmap was made. It covers all smaller ones too. */
const COVERED = memory.data(64 * 4, 16);
let isMade = false;
/** The features that went on to be tested since then. */
let tested: u64 = 0;

/** Moves the FEATURES before `end` that may lower one of the MINIMA to the front. Returns their end. */
export function keepCandidates(end: usize): usize {
  if (isWorthListing()) listCandidates();
  const kept = coversMinima() ? keepListed(end) : end;
  tested += (kept - FEATURES) / 4;
  return kept;
}

/** A new list waits until the tests have cost as much, so no input can make listing the main work. */
function isWorthListing(): bool {
  let count: u64 = 0;
  for (let j: usize = 0; j < 64; j++) count += <u64>load<u32>(MINIMA + j * 4) + SLACK + 1;
  return count <= MOST_CANDIDATES && count + COST_OF_CLEARING <= tested * CANDIDATES_PER_TEST;
}

function coversMinima(): bool {
  for (let at: usize = 0; at < 64 * 4; at += 4) {
    if (load<u32>(MINIMA + at) > load<u32>(COVERED + at)) return false;
  }
  return isMade;
}

function listCandidates(): void {
  memory.fill(CANDIDATES, 0, CANDIDATE_BITS / 8);
  for (let j: usize = 0; j < 64; j++) {
    const minimum = load<u32>(MINIMA + j * 4);
    const step = inverseOf(load<u32>(MINHASH_A + j * 8));
    let feature = (0 - load<u32>(MINHASH_B + j * 8) - SLACK) * step;
    for (let low: u32 = 0; low <= minimum + SLACK; low++, feature += step) {
      const word = wordOf(feature);
      store<u32>(word, load<u32>(word, CANDIDATES) | (1 << feature), CANDIDATES);
    }
    store<u32>(COVERED + j * 4, minimum);
  }
  isMade = true;
  tested = 0;
}

function keepListed(end: usize): usize {
  let kept = FEATURES;
  let at = FEATURES;
  for (; at + 16 <= end; at += 16) {
    kept = inline.always(keepIfListed(kept, load<u32>(at)));
    kept = inline.always(keepIfListed(kept, load<u32>(at, 4)));
    kept = inline.always(keepIfListed(kept, load<u32>(at, 8)));
    kept = inline.always(keepIfListed(kept, load<u32>(at, 12)));
  }
  for (; at < end; at += 4) kept = keepIfListed(kept, load<u32>(at));
  return kept;
}

/** Gives the next free place. */
function keepIfListed(place: usize, feature: u32): usize {
  store<u32>(place, feature);
  return place + <usize>((load<u32>(wordOf(feature), CANDIDATES) >> feature) & 1) * 4;
}

/** The offset of the word with a feature's bit. A shift by the feature takes its low five bits. */
function wordOf(feature: u32): usize {
  return (feature >> 3) & (CANDIDATE_BITS / 8 - 4);
}

/** Modulo 2^32. An odd number is its own inverse in three bits, and each of Newton's steps doubles them. */
function inverseOf(odd: u32): u32 {
  let inverse = odd;
  for (let i = 0; i < 4; i++) inverse *= 2 - odd * inverse;
  return inverse;
}
