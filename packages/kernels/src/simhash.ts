import { IsccError } from '@iscc-kit/codec';
import { checkBytes, invalidArgument } from '@iscc-kit/codec/check';

/** Sets each bit that at least half of the digests have. They must be equally long. */
export function simHash(digests: Iterable<Uint8Array>): Uint8Array {
  if (typeof digests !== 'object' || digests === null || !(Symbol.iterator in digests)) {
    throw invalidArgument('digests', 'an iterable of Uint8Arrays', digests);
  }
  let votes: Uint32Array | undefined;
  let count = 0;
  for (const digest of digests) {
    checkBytes('each digest', digest);
    votes ??= new Uint32Array(digest.length * 8);
    if (digest.length * 8 !== votes.length) {
      throw invalidArgument('each digest', `${votes.length / 8} bytes, like the first`, digest);
    }
    for (let bit = 0; bit < votes.length; bit++) {
      votes[bit]! += (digest[bit >> 3]! >> (7 - (bit & 7))) & 1;
    }
    count++;
  }
  if (!votes) throw new IsccError('INVALID_ARGUMENT', 'A SimHash needs at least one digest');

  const hash = new Uint8Array(votes.length / 8);
  votes.forEach((vote, bit) => {
    if (vote * 2 >= count) hash[bit >> 3]! |= 0x80 >> (bit & 7);
  });
  return hash;
}
