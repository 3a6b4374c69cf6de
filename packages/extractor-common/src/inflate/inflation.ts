/** What came of inflating a stream. One that is `unfinished` is sound as far as it goes. */
export type Inflation =
  | { readonly outcome: 'whole' | 'unfinished'; readonly data: Uint8Array }
  | { readonly outcome: 'broken' | 'too large' };

/** A `raw` stream has neither header nor checksum. */
export type Inflater = (
  bytes: Uint8Array,
  format: 'zlib' | 'gzip' | 'raw',
  mostBytes: number,
) => Inflation;
