import type { Header } from '../header.ts';

/** A file, taken apart for the browser's decoder. */
export interface Container {
  readonly header: Header;
  /** The file without the profile, orientation and colour key, which a browser would apply. */
  readonly bare: readonly Uint8Array[];
  /** The same with junk after the pixel data, which changes the picture only if that ends early. */
  readonly padded?: readonly Uint8Array[];
  /** Why a browser's pixels may not be Node's. */
  readonly doubt?: string;
}
