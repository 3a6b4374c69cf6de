import type { Edition } from '@iscc-kit/codec';
import type { AudioContent, ImageContent, TextContent, VideoContent } from './content.ts';
import type { PluginBase } from './plugin.ts';
import type { Warning } from './warning.ts';

export type Trim = 'tolerant' | 'exact' | 'none';

/** A query has more prints than the entry that it is to find. */
export type PrintUse = 'entry' | 'query';

export interface UnitOptions {
  /** Always 64 outside edition `iso`. */
  readonly bits: number;
  readonly partial: boolean;
  readonly trim: Trim;
  /** Whether to give `features` too. */
  readonly granular: boolean;
  /** Whether a text's `features` count UTF-8 bytes. */
  readonly byteOffsets?: boolean | undefined;
  /** Whether to give `untrimmed` too. */
  readonly untrimmed: boolean;
  /** Whether to give `timeline` too. */
  readonly timeline?: boolean | undefined;
  /** Whether to give `variants` too. */
  readonly variants?: boolean | undefined;
  /** Whether to give `imagePrints` or `audioPrints` too, and for which use. */
  readonly prints?: PrintUse | undefined;
  /** How many threads the unit may keep busy, the calling one included. */
  readonly threads: number;
  readonly signal: AbortSignal;
}

export interface MetaInput {
  readonly name: string;
  /** The description in `iso`; `extra` in the other editions. */
  readonly description?: string | undefined;
  /** A data URL or a JSON object. */
  readonly meta?: string | Readonly<Record<string, unknown>> | undefined;
  /** `draft`: the creators' names, with semicolons between them. */
  readonly creators?: string | undefined;
  /** `v1`: cut bracketed parts and subtitles from the name, for automated ingestion. */
  readonly cleanTitle?: boolean | undefined;
}

/** Granular features: a simprint for each passage of a text or scene of a video, with its place. */
export interface Features {
  maintype: 'content';
  subtype: 'text' | 'video';
  version: 0;
  byte_offsets?: true | undefined;
  /** Each is 256 bits, in unpadded base64url. */
  simprints: string[];
  /** In characters of the cleaned text, in its UTF-8 bytes with `byte_offsets`, or in seconds of a video. */
  offsets: number[];
  sizes: number[];
}

/** A video's prints in the order of time, by which a catalog finds clips. It is no part of the standard. */
export interface Timeline {
  /** Print n is of the second that begins at `start + n * step`. */
  start: number;
  step: number;
  /** Each is 256 bits, in unpadded base64url. That of a second with no detail is all zeros. */
  prints: string[];
}

/** A picture's prints, by which a catalog finds it when it is cropped or lies in another. They are no part of the standard. */
export interface ImagePrints {
  /** The upright picture's width over its height. */
  aspect: number;
  /** Up to 64, of 12 bytes each, in base64url. A picture with too little detail has none. */
  keypoints: string;
  /** Those that only a query has, the best first. */
  moreKeypoints?: string | undefined;
  /** In a scanned document: the part that is this page's picture. */
  part?: string | undefined;
}

/** What units add to a record. */
export interface UnitFields {
  name?: string | undefined;
  description?: string | undefined;
  meta?: string | undefined;
  metahash?: string | undefined;
  title?: string | undefined;
  extra?: string | undefined;
  characters?: number | undefined;
  features?: Features[] | undefined;
  /** The Image-Code with the borders left on, where that is another. */
  untrimmed?: string | undefined;
  /** The Image-Codes of the picture turned and mirrored, or the Text-Code under the other profile. They serve as queries only. */
  variants?: string[] | undefined;
  timeline?: Timeline | undefined;
  /** Those of a picture, or of a scanned document's pages. */
  imagePrints?: ImagePrints[] | undefined;
  /** The Chromaprint values of a recording's sound, big-endian and in base64url. They are no part of the standard. */
  audioPrints?: string | undefined;
  parts?: string[] | undefined;
  datahash?: string | undefined;
  tophash?: string | undefined;
}

export interface UnitResult {
  /** Absent if the input has nothing to identify; a warning then says why. */
  readonly code?: string | undefined;
  readonly fields?: UnitFields | undefined;
  readonly warnings?: readonly Warning[] | undefined;
}

/** Takes part in the one pass over a file. Once `update` is done, it keeps no hold on the bytes. */
export interface ByteHasher {
  update(bytes: Uint8Array): Promise<void>;
  finish(): Promise<UnitResult>;
}

type FromInput<Input> = (input: Input, options: UnitOptions) => Promise<UnitResult>;
type FromBytes = (options: UnitOptions) => Promise<ByteHasher>;

/** How each unit is generated. These are asynchronous so that an edition can load on first use. */
export interface UnitGenerators {
  meta: FromInput<MetaInput>;
  text: FromInput<TextContent>;
  image: FromInput<ImageContent>;
  audio: FromInput<AudioContent>;
  video: FromInput<VideoContent>;
  mixed: FromInput<readonly string[]>;
  data: FromBytes;
  instance: FromBytes;
}

export type UnitName = keyof UnitGenerators;

export const UNIT_NAMES: readonly UnitName[] = [
  'meta',
  'text',
  'image',
  'audio',
  'video',
  'mixed',
  'data',
  'instance',
];

/** Generates one unit, in the editions that have an algorithm for it. */
export interface UnitPlugin<Name extends UnitName = UnitName> extends PluginBase {
  readonly kind: 'unit';
  readonly unit: Name;
  readonly editions: { readonly [E in Edition]?: UnitGenerators[Name] };
}
