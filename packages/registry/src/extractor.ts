import type { Edition } from '@iscc-kit/codec';
import type {
  AudioContent,
  Content,
  EmbeddedMetadata,
  Extra,
  Mode,
  Part,
  Picture,
  Raster,
} from './content.ts';
import type { Limits } from './limits.ts';
import type { PluginBase } from './plugin.ts';
import type { Warning } from './warning.ts';
import type { FrameOptions, SampleOptions, Track } from './tracks.ts';
import type { Traits } from './traits.ts';

/** A file as a plugin sees it, whether it came as a path, bytes, a Blob or a stream. */
export interface InputFile {
  /** The file name without its folder, if there is one. */
  readonly name?: string | undefined;
  /** The name's extension in lower case and without the dot, or `''`. */
  readonly extension: string;
  readonly size: number;
  /** The first 64 KiB, or all of a smaller file. */
  readonly head: Uint8Array;
  /** Fewer bytes than `length` only at the end of the file. Don't write to them. */
  read(offset: number, length: number): Promise<Uint8Array>;
  /** The whole file. Don't write to it or transfer it. */
  bytes(): Promise<Uint8Array>;
  /** The file in constant memory. A piece is only good until the next one is asked for. */
  stream(): AsyncIterable<Uint8Array>;
  /** Node only: an absolute path to these bytes, for other programs. It may be a temporary copy. */
  localPath?(): Promise<string>;
  /** Browsers only: these bytes as a Blob, which a worker can read in pieces. */
  blob?(): Blob;
}

/**
 * Which of a document's texts count. `default` gives one work one code in every format, and `sdk` gives
 * the code that iscc-sdk does.
 */
export type Profile = 'default' | 'sdk';

export interface ExtractOptions {
  /** One of the extractor's `mediaTypes`. */
  readonly mediaType: string;
  readonly edition: Edition;
  /** The character encoding that the user named. It beats what the file declares. */
  readonly encoding?: string | undefined;
  /** `default` if absent. */
  readonly profile?: Profile | undefined;
  /** The field that holds the text in each row of a data set. `text` if absent. */
  readonly textField?: string | undefined;
  /** Set if a video's `scenes` are wanted: the scene score, up to 1, from which a frame is a cut. */
  readonly sceneThreshold?: number | undefined;
  /** Set if `content` isn't wanted, so that it may be left out. */
  readonly skipContent?: boolean | undefined;
  /** How many threads the extractor may keep busy, the calling one included. 1 if absent. */
  readonly threads?: number | undefined;
  readonly limits: Limits;
  /** Fires when the caller gives up or the time limit has passed. */
  readonly signal: AbortSignal;
  /** The kit's extractors, for a file inside this one whose content is a part of its own. */
  readonly extractors?: Extractors | undefined;
}

export interface Extractors {
  detect(file: InputFile): Promise<string | undefined>;
  /** Undefined if no extractor reads `options.mediaType`. */
  extract(file: InputFile, options: ExtractOptions): Promise<Extraction | undefined>;
}

export interface Extraction {
  /** Absent if the file has none to give; a warning then says why. */
  readonly content?: Content | undefined;
  readonly metadata?: EmbeddedMetadata | undefined;
  /** A more exact media type, where only reading the file shows it. */
  readonly mediaType?: string | undefined;
  /** The kind of work, for a file without `content`. */
  readonly mode?: Mode | undefined;
  readonly warnings?: readonly Warning[] | undefined;
  /** The doubts that arise only as a text is read in pieces. It is called after the last piece. */
  readonly laterWarnings?: (() => Promise<readonly Warning[]>) | undefined;
  /** Whether the text is iscc-sdk's, as far as is known. Without it, the profile `sdk` gives a warning. */
  readonly followsSdk?: boolean | undefined;
  /** The character encoding that a text file was read in, such as `utf-16le`. */
  readonly encoding?: string | undefined;
  /** The program or package that decoded the file, where the extractor has a choice. */
  readonly decoder?: string | undefined;
  /**
   * All else that the file shows or holds, in its order. It is called only for a look at the file, after
   * `content` has been read. Without it nothing is known of that, and no copy of the file is confirmed.
   */
  readonly extras?: (() => Iterable<Extra> | AsyncIterable<Extra>) | undefined;
  /** For a picture or recording. It is called only for a look. Without it, the file and its copies all stay. */
  readonly traits?: (() => Traits | Promise<Traits>) | undefined;
  /**
   * A recording's sound tracks and subtitles, and the video that `content` is made from. It is called only for a
   * look. Without it, no copy of the recording is confirmed.
   */
  readonly tracks?: (() => readonly Track[] | Promise<readonly Track[]>) | undefined;
  /** A sound track from -1 to 1, with its channels interleaved, in pieces of any length. */
  readonly samples?: ((options: SampleOptions) => AsyncIterable<Float32Array>) | undefined;
  /** Upright frames of the video track, as I420. */
  readonly frames?: ((options: FrameOptions) => AsyncIterable<Uint8Array>) | undefined;
  /** A video's sound, by which a catalog finds the recordings in it. Undefined if it is too short. */
  readonly soundtrack?: (() => Promise<AudioContent | undefined>) | undefined;
  /** What the file also shows or plays, and is neither in `content`, `soundtrack` nor `parts`: `pages` or `cover`, say. */
  readonly omissions?: (() => Promise<readonly string[]>) | undefined;
  /** The picture for a thumbnail of a file that is no image: a first page, a cover or a frame. It need not exceed `side` pixels. */
  readonly cover?:
    | ((options: { readonly side: number }) => Promise<Picture | undefined>)
    | undefined;
  /** The files inside it, in its order. One that can't be read throws from its own `bytes` or `stream`, and costs no other. */
  readonly parts?: (() => Iterable<Part> | AsyncIterable<Part>) | undefined;
}

export interface ThumbnailOptions {
  readonly side: number;
  /** From 1 to 100. */
  readonly quality: number;
}

/** A program or an optional package that an extractor needs for some of its types. */
export interface Requirement {
  readonly name: string;
  /** What it is needed for, in words. */
  readonly provides: string;
  readonly found: boolean;
  /** How to get it. */
  readonly remedy: string;
}

/**
 * Reads the content and metadata of some media types. Detection asks every `sniff`, then looks up
 * `extensions`, then asks every `guess`, each time starting with the plugin registered last.
 */
export interface Extractor extends PluginBase {
  readonly kind: 'extractor';
  /** From 1, which is the default. Raise it whenever some file's result changes. */
  readonly revision?: number | undefined;
  readonly mediaTypes: readonly string[];
  /** Those of its types whose reading can neither crash nor hang. The command reads a lone such file without a worker. */
  readonly lightTypes?: readonly string[] | undefined;
  /** Those of its types that other formats are built on, as many are on ZIP. They give way to any closer claim. */
  readonly wrapperTypes?: readonly string[] | undefined;
  /** Media types by extension, in lower case and without the dot. */
  readonly extensions?: Readonly<Record<string, string>> | undefined;
  /** The media type, if the content proves it. Every file comes by here, so load nothing heavy. */
  sniff?(file: InputFile): string | undefined | Promise<string | undefined>;
  /** The media type of a file that no signature and no extension has claimed. */
  guess?(file: InputFile): string | undefined | Promise<string | undefined>;
  /** Throws an `IsccError` for a damaged or encrypted file. The caller adds the file's name. */
  extract(file: InputFile, options: ExtractOptions): Promise<Extraction>;
  /** For an extractor of images: an upright WebP of the pixels, within `side` pixels and never enlarged. */
  thumbnail?(raster: Raster, options: ThumbnailOptions): Promise<Uint8Array>;
  /** For `iscc plugins`. */
  requirements?(): Promise<readonly Requirement[]>;
}
