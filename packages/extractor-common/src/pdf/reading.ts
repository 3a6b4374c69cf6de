import type { Extraction, ExtractOptions } from '@iscc-kit/registry';

export interface PdfPage {
  /** With the line break that ends it. */
  readonly text: string;
  /** What the engine had to skip that may have held text, as a clause. */
  readonly loss?: string | undefined;
}

/** What an engine found in a file. */
export interface PdfReading {
  readonly pages: readonly PdfPage[];
  /** The document information dictionary. */
  readonly info?: Readonly<Record<string, unknown>>;
  readonly xmp?: string;
  readonly metadataError?: string;
  /** The kind of file, if it may have content outside its pages. An `xfaForm` doesn't say that it is dynamic. */
  readonly kind?: 'dynamicForm' | 'xfaForm' | 'portfolio';
  /** How many glyphs the fonts give no character for. */
  readonly unmapped?: number;
  /** Anything else that makes the text uncertain. */
  readonly doubts?: readonly { readonly reason: string; readonly remedy?: string }[];
  /** Absent if the engine can't list all that the file holds beside its text. */
  readonly extras?: Extraction['extras'];
  /** Absent if the engine can't draw a page. */
  readonly cover?: Extraction['cover'];
  /** Absent if the engine can't list the file's pictures and attachments. */
  readonly parts?: Extraction['parts'];
  readonly followsSdk?: boolean;
}

/** Throws `FILE_DAMAGED` with the reason alone as its message, if it can't open the file. */
export type PdfEngine = (bytes: Uint8Array, options: ExtractOptions) => Promise<PdfReading>;
