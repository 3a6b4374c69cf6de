import type { Header } from '@iscc-kit/extractor-image/portable';
import type { Warning } from '@iscc-kit/registry';

/** A file that is known to be whole, taken apart. */
export interface Container {
  readonly header: Header;
  /** The file without the profile, orientation and colour key, which a browser would apply. */
  readonly bare: readonly Uint8Array[];
  /** The same with junk after the pixel data, which changes the picture only if that ends early. */
  readonly padded?: readonly Uint8Array[];
  /** Why a browser's pixels may not be the command line's. */
  readonly doubt?: string;
  readonly warnings?: readonly Warning[];
}
