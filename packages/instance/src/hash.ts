/** What the portable and the native hash functions have in common. */
export interface Hash {
  update(bytes: Uint8Array): unknown;
  digest(): Uint8Array;
}
