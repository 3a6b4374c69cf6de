import type { Warning } from '@iscc-kit/registry';

/** The metadata that a file holds, found but not yet read. */
export interface Blocks {
  readonly exif?: Uint8Array;
  readonly iptc?: Uint8Array;
  /** Of two packets with the same property, the earlier counts. */
  readonly xmp?: readonly (Uint8Array | undefined)[];
  /** The EXIF orientation that is left to apply after decoding. */
  readonly orientation?: number;
  /** For blocks that are there but can't be unpacked. */
  readonly warnings?: readonly Warning[];
}
