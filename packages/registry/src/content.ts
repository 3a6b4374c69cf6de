/** What extractors hand to units. */

/** Decoded pixels as the file stores them: 8 bits a channel, row by row, alpha not multiplied. */
export interface Raster {
  readonly width: number;
  readonly height: number;
  /** Grey, grey and alpha, RGB or RGBA. */
  readonly channels: 1 | 2 | 3 | 4;
  readonly data: Uint8Array;
  /** The EXIF orientation, 1 to 8, that has yet to be applied. */
  readonly orientation?: number | undefined;
}

export interface TextContent {
  readonly mode: 'text';
  /**
   * Plain text without markup: whole, or in pieces that may be cut anywhere. A piece is a string or
   * UTF-8, and its bytes are only good until the next piece is asked for.
   */
  readonly text: string | AsyncIterable<string | Uint8Array>;
}

export interface ImageContent {
  readonly mode: 'image';
  readonly raster: Raster;
}

export interface AudioContent {
  readonly mode: 'audio';
  /** Chromaprint's raw values, as signed 32-bit integers. */
  readonly fingerprint: ArrayLike<number>;
}

export interface VideoContent {
  readonly mode: 'video';
  /** MPEG-7 frame signatures of 380 numbers, five a second. */
  readonly frames: readonly ArrayLike<number>[];
  /** The time of each frame, in seconds. Without it, the first is at 0. */
  readonly times?: readonly number[] | undefined;
  /** Given where the options have a `sceneThreshold`. All times are in seconds. */
  readonly scenes?: {
    /** The times of the frames whose scene score reaches the threshold, at the full frame rate. */
    readonly cuts: readonly number[];
    readonly lastFrameTime: number;
  };
}

export type Content = TextContent | ImageContent | AudioContent | VideoContent;
export type Mode = Content['mode'];
export const MODES: readonly Mode[] = ['text', 'image', 'audio', 'video'];

/** A file of any image format, or pixels. */
export type Picture = { readonly bytes: Uint8Array } | { readonly raster: Raster };

/** A file inside a file: a member of an archive, an embedded picture, an attachment, or a row of a data set. */
export type Part = {
  /** Its path within the file, with `/` between folders. */
  readonly name: string;
  /** What the file states it to be, perhaps with a charset. If no extractor reads that type, it is detected. */
  readonly mediaType?: string | undefined;
  /** A picture with a shorter side is an ornament, which a record's own `parts` leave out. */
  readonly smallestSide?: number | undefined;
} & (
  | { readonly bytes: () => Promise<Uint8Array>; readonly stream?: undefined }
  /** It is called at most once, and before the next part is asked for. */
  | { readonly stream: () => AsyncIterable<Uint8Array>; readonly bytes?: undefined }
);

/**
 * Something that a file holds beside its content. It is in no code, but two files are copies only if their extras
 * are equal. `what` names it for people, in the plural or without an article: `comments`, `attachments`.
 */
export type Extra =
  /** An embedded picture: a file of any image format, or pixels. */
  | { readonly kind: 'picture'; readonly bytes: Uint8Array }
  | { readonly kind: 'picture'; readonly raster: Raster }
  /** Words that a reader can see, such as a form's values; or what a format writes in its own way, such as links. */
  | { readonly kind: 'text' | 'markup'; readonly what: string; readonly text: string }
  /** Any bytes, such as an attachment or further frames. They are only good until the next extra is asked for. */
  | { readonly kind: 'data'; readonly what: string; readonly bytes: Uint8Array };

/** What a record passes on from a file as it is. None of it changes a code. Several values are joined by `, `. */
export interface DescriptiveFields {
  /** The address of the licence. */
  license?: string | undefined;
  /** The address at which a licence can be had. */
  acquire?: string | undefined;
  /** The line with which to credit the work. */
  credit?: string | undefined;
  /** The copyright notice. */
  rights?: string | undefined;
  keywords?: string | undefined;
  /** Another identifier of the work, such as an ISBN. */
  identifier?: string | undefined;
  language?: string | undefined;
}

export const DESCRIPTIVE_FIELDS: readonly (keyof DescriptiveFields)[] = [
  'license',
  'acquire',
  'credit',
  'rights',
  'keywords',
  'identifier',
  'language',
];

/** What a file says about itself. `name`, `description` and `meta` feed the Meta-Code. */
export interface EmbeddedMetadata extends Readonly<DescriptiveFields> {
  readonly name?: string | undefined;
  readonly description?: string | undefined;
  /** A data URL. */
  readonly meta?: string | undefined;
  readonly creator?: string | undefined;
  readonly width?: number | undefined;
  readonly height?: number | undefined;
  /** In seconds. */
  readonly duration?: number | undefined;
  readonly fps?: number | undefined;
  /** The extractor's own name and version, which the record's `generator` adds to the kit's. */
  readonly generator?: string | undefined;
}
