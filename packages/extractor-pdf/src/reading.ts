/** What the thread that runs pdf.js gets and sends back. */
import type { ErrorCode } from '@iscc-kit/codec';
import type { ExtractOptions } from '@iscc-kit/registry';

export interface Request {
  readonly data: Uint8Array;
  /** The most that one stream may unpack to. */
  readonly expandedBytes: number;
}

export interface Page {
  readonly text: string;
  /** What pdf.js said when it skipped something that may have held text. */
  readonly loss: string | undefined;
}

export interface PdfText {
  readonly pages: readonly Page[];
  /** The cross-references or the page tree were wrong, and pdf.js went by what it could find. */
  readonly repaired: boolean;
  /** The document information dictionary. */
  readonly info?: Readonly<Record<string, unknown>>;
  readonly xmp?: string;
  readonly metadataError?: string;
}

export type Reply =
  | { readonly reading: PdfText }
  | { readonly overLimit: true }
  | { readonly code: ErrorCode; readonly message: string; readonly cause: unknown };

/** Hands a file to the thread. */
export type PdfReader = (bytes: Uint8Array, options: ExtractOptions) => Promise<Reply>;
