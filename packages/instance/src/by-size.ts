import type { Hash } from './hash.ts';

/** Holds the input until it has `threshold` bytes, so that a short one never starts the `long` hash. */
export function chooseBySize(threshold: number, short: () => Hash, long: () => Hash): Hash {
  const held: Uint8Array[] = [];
  let size = 0;
  let hash: Hash | undefined;
  const start = (chosen: Hash) => {
    for (const piece of held.splice(0)) chosen.update(piece);
    return chosen;
  };
  return {
    update(bytes) {
      size += bytes.length;
      if (size >= threshold) (hash ??= start(long())).update(bytes);
      else if (bytes.length > 0) held.push(new Uint8Array(bytes));
    },
    digest: () => (hash ??= start(short())).digest(),
  };
}
