import { EDITIONS, IsccError, type Edition } from '@iscc-kit/codec';
import {
  bitsOf,
  checkBoolean,
  checkObject,
  checkOneOf,
  checkOptions,
  checkString,
  invalidArgument,
  isObject,
} from '@iscc-kit/codec/check';
import {
  DEFAULT_LIMITS,
  type Limits,
  type MetaInput,
  type Profile,
  type Trim,
} from '@iscc-kit/registry';

export interface Progress {
  /** The pass for Data and Instance, or an extractor's reading. The two can overlap. */
  readonly phase: 'bytes' | 'content';
  /** In bytes. */
  readonly done: number;
  /** Absent for a stream that has not ended. */
  readonly total?: number;
}

/** How to read a file. */
export interface ReadOptions {
  /** The file name of a source that has none. It helps detection, and is the last resort for a name. */
  filename?: string;
  /** Skips detection. */
  mediaType?: string;
  /** The character encoding of a text file. */
  encoding?: string;
  /** `iso`: `sdk` reads a document as iscc-sdk does, with its comments, list numbers and the like. */
  profile?: Profile;
  limits?: Partial<Limits>;
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

export interface IdentifyOptions extends ReadOptions, Partial<MetaInput> {
  /** `iso` by default. */
  edition?: Edition;
  /** The length of the record's `units`: 32 to 256 in steps of 32, and 64 by default. */
  bits?: number;
  /** `v1`: the file is an extract of the work that the name stands for. */
  partial?: boolean;
  /** `iso`: how an image's borders are cut off; `tolerant` by default. */
  trim?: Trim;
  /** `iso`: add the granular `features` of a text's passages or a video's scenes to the record. */
  granular?: boolean;
  /** `iso`: a text's `features` count UTF-8 bytes. It implies `granular`, unless that is false. */
  byteOffsets?: boolean;
  /** `iso`: how much a frame must change to be a cut, above 0 and up to 1; 0.4 by default. It implies `granular` too. */
  sceneThreshold?: number;
  /** Add a `thumbnail` within 128 pixels, or within this many. */
  thumbnail?: boolean | number;
  /** Add the records of a book's pictures, as `parts`. */
  parts?: boolean;
  /** `iso`: add an image's code with its borders left on, as `untrimmed`. It makes matching surer. */
  untrimmed?: boolean;
  /** `iso`: add an image's codes when it is turned, mirrored or cropped, as `variants`. They find more copies. */
  variants?: boolean;
  /** `iso`: add a video's `timeline`, by which a catalog finds clips. */
  timeline?: boolean;
  /** Node: how many threads may hash one large file or decode one HEIC. One for each core by default. */
  threads?: number;
  /** Fail where a unit would be left out. */
  strict?: boolean;
}

/** Options that have been checked, with the defaults filled in. */
export interface Settings extends IdentifyOptions {
  edition: Edition;
  bits: number;
  partial: boolean;
  trim: Trim;
  limits: Limits;
}

type Check = (name: string, value: unknown) => void;

const must = (expected: string, test: (value: unknown) => boolean): Check => {
  return (name, value) => {
    if (!test(value)) throw invalidArgument(name, expected, value);
  };
};

const checkLimits: Check = (name, limits) => {
  checkObject(name, limits);
  for (const [key, value] of Object.entries(limits as object)) {
    checkOneOf(`a key of ${name}`, key, Object.keys(DEFAULT_LIMITS));
    must('a positive number', (n) => typeof n === 'number' && n > 0)(`${name}.${key}`, value);
  }
};

const LARGEST_THUMBNAIL = 4096;

const CHECKS: Record<keyof IdentifyOptions, Check> = {
  edition: (name, value) => checkOneOf(name, value, EDITIONS),
  bits: (_, bits) => bitsOf({ bits: bits as number }),
  name: checkString,
  description: checkString,
  meta: must('a data URL or a JSON object', (meta) => typeof meta === 'string' || isObject(meta)),
  partial: checkBoolean,
  trim: (name, value) => checkOneOf(name, value, ['tolerant', 'exact', 'none']),
  granular: checkBoolean,
  byteOffsets: checkBoolean,
  sceneThreshold: must(
    'a number above 0 and up to 1',
    (n) => typeof n === 'number' && n > 0 && n <= 1,
  ),
  thumbnail: must(
    `true, false or a whole number from 1 to ${LARGEST_THUMBNAIL}`,
    (side) =>
      typeof side === 'boolean' ||
      (Number.isInteger(side) && Number(side) > 0 && Number(side) <= LARGEST_THUMBNAIL),
  ),
  parts: checkBoolean,
  profile: (name, value) => checkOneOf(name, value, ['default', 'sdk']),
  untrimmed: checkBoolean,
  variants: checkBoolean,
  timeline: checkBoolean,
  creators: checkString,
  cleanTitle: checkBoolean,
  threads: must('a whole number above 0', (count) => Number.isInteger(count) && Number(count) > 0),
  strict: checkBoolean,
  filename: checkString,
  mediaType: checkString,
  encoding: checkString,
  limits: checkLimits,
  signal: must('an AbortSignal', (value) => 'throwIfAborted' in Object(value)),
  onProgress: must('a function', (value) => typeof value === 'function'),
};

/** Options that one edition alone can honour. To ignore them would give another code than asked. */
const ONLY_IN: Partial<Record<string, Edition>> = {
  bits: 'iso',
  meta: 'iso',
  trim: 'iso',
  granular: 'iso',
  byteOffsets: 'iso',
  sceneThreshold: 'iso',
  profile: 'iso',
  untrimmed: 'iso',
  variants: 'iso',
  timeline: 'iso',
  partial: 'v1',
  cleanTitle: 'v1',
  creators: 'draft',
};

const DEFAULTS = {
  edition: 'iso',
  bits: 64,
  partial: false,
  trim: 'tolerant',
  profile: 'default',
} as const;

type OptionName = keyof IdentifyOptions;

const ALL = Object.keys(CHECKS) as OptionName[];

/** `names` are the options that the caller may give. */
export function settingsOf(
  options: IdentifyOptions = {},
  names: readonly OptionName[] = ALL,
): Settings {
  checkOptions(options, names);
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) CHECKS[name as OptionName](name, value);

  const limits = { ...DEFAULT_LIMITS, ...options.limits };
  const settings: Settings = { ...DEFAULTS, ...Object.fromEntries(given), limits };
  for (const [name, value] of given) {
    const only = ONLY_IN[name] ?? settings.edition;
    const neutral = (DEFAULTS as Record<string, unknown>)[name] ?? false;
    if (only !== settings.edition && value !== neutral) {
      const message = `${name} applies only to edition ${only}, and this is ${settings.edition}`;
      throw new IsccError('INVALID_ARGUMENT', message);
    }
  }
  settings.granular ??= settings.byteOffsets || settings.sceneThreshold !== undefined;
  return settings;
}
