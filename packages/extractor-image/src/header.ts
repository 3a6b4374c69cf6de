import { limitExceeded, type Limits } from '@iscc-kit/registry';

/**
 * What is known of an image before it is decoded. The extractor finds a file's metadata by itself,
 * so a reader need not give any. A block that it does give comes first.
 */
export interface Header {
  /** 0 if it isn't known. */
  readonly width: number;
  readonly height: number;
  readonly exif?: Uint8Array;
  readonly iptc?: Uint8Array;
  readonly xmp?: Uint8Array;
  /** A PNG's text chunks. Not used: the extractor reads them from the file. */
  readonly comments?: readonly { keyword: string; text: string }[];
  readonly format: string;
  readonly mayHaveAlpha?: boolean;
  /** Photoshop's image resources. */
  readonly resources?: Uint8Array;
}

export function checkPixelCount(size: { width: number; height: number }, limits: Limits): void {
  if (size.width * size.height <= limits.pixels) return;
  throw limitExceeded(`The image has ${size.width}×${size.height} pixels`, 'pixels', limits);
}
