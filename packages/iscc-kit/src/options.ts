/** The one table of options. The checks, the command's flags and the HTTP parameters are made from it. */
import { EDITIONS, UNIT_KINDS, type Edition, type UnitKind } from '@iscc-kit/codec';
import { bitsOf, checkObject, checkOneOf, invalidArgument, isObject } from '@iscc-kit/codec/check';
import { DEFAULT_LIMITS, MODES } from '@iscc-kit/registry';
import type { Limits, MetaInput, Mode, PrintUse, Profile, Trim } from '@iscc-kit/registry';

export interface Progress {
  /** Fetching a URL, the pass for Data and Instance, or an extractor's reading. The last two can overlap. */
  readonly phase: 'download' | 'bytes' | 'content';
  /** In bytes. */
  readonly done: number;
  /** Absent for a stream that has not ended. */
  readonly total?: number | undefined;
}

/** How files are read. Every layer passes these on as one value. */
export interface ReadSettings {
  edition?: Edition | undefined;
  mediaType?: string | undefined;
  encoding?: string | undefined;
  profile?: Profile | undefined;
  textField?: string | undefined;
  limits?: Partial<Limits> | undefined;
}

export interface ReadOptions extends ReadSettings {
  filename?: string | undefined;
  signal?: AbortSignal | undefined;
  onProgress?: ((progress: Progress) => void) | undefined;
}

/** `OPTIONS` says what each means. */
export interface IdentifyOptions extends ReadOptions, Omit<MetaInput, 'name'> {
  name?: string | undefined;
  units?: readonly UnitKind[] | undefined;
  bits?: number | undefined;
  partial?: boolean | undefined;
  trim?: Trim | undefined;
  /** With a mode, only for content of that mode. */
  granular?: boolean | Mode | undefined;
  granularBytes?: number | undefined;
  byteOffsets?: boolean | undefined;
  sceneThreshold?: number | undefined;
  /** A number is its greatest width and height, in place of 128. */
  thumbnail?: boolean | number | undefined;
  parts?: boolean | undefined;
  untrimmed?: boolean | undefined;
  variants?: boolean | undefined;
  timeline?: boolean | undefined;
  prints?: PrintUse | undefined;
  otherProfile?: boolean | undefined;
  omissions?: boolean | undefined;
  threads?: number | undefined;
  strict?: boolean | undefined;
  onPart?: ((part: string) => void | Promise<void>) | undefined;
  resumeAfter?: string | undefined;
  onText?: ((piece: string) => void | Promise<void>) | undefined;
}

export type OptionName = keyof IdentifyOptions;

export interface OptionRow {
  /**
   * - `reading`: how a file is read. These are the `ReadSettings`.
   * - `record`: what its record holds.
   * - `call`: for programs only. It has no flag and no HTTP parameter.
   */
  readonly group: 'reading' | 'record' | 'call';
  /** How it is written as text. A `list` has commas, and `json` is a JSON object or a data URL. */
  readonly type:
    | 'string'
    | 'boolean'
    | 'integer'
    | 'number'
    | 'list'
    | 'json'
    | 'limits'
    | 'object';
  readonly help: string;
  readonly choices?: readonly string[];
  readonly default?: string | number;
  /** The only edition that can honour it. To ignore it would give another code than was asked for. */
  readonly edition?: Edition;
  /** It says something of one file, and so doesn't hold for that file's parts. */
  readonly isOfOneFile?: true;
  /** In place of the check that follows from `type` and `choices`. */
  readonly check?: (name: string, value: unknown) => void;
}

export const must =
  (expected: string, test: (value: unknown) => boolean) => (name: string, value: unknown) => {
    if (!test(value)) throw invalidArgument(name, expected, value);
  };

const isFunction = must('a function', (value) => typeof value === 'function');
const isPositive = (value: unknown): value is number => typeof value === 'number' && value > 0;
const isCount = (value: unknown): value is number => isPositive(value) && Number.isInteger(value);

function checkLimits(name: string, limits: unknown): void {
  checkObject(name, limits);
  for (const [key, value] of Object.entries(limits as object)) {
    checkOneOf(`a key of ${name}`, key, Object.keys(DEFAULT_LIMITS));
    must('a positive number', isPositive)(`${name}.${key}`, value);
  }
}

const LARGEST_THUMBNAIL = 4096;

const TABLE = {
  edition: {
    group: 'reading',
    type: 'string',
    help: 'the edition of the standard',
    choices: EDITIONS,
    default: 'iso',
  },
  mediaType: {
    group: 'reading',
    type: 'string',
    help: 'read the file as this type, without detection',
    isOfOneFile: true,
  },
  encoding: {
    group: 'reading',
    type: 'string',
    help: 'the character encoding of a text file',
    isOfOneFile: true,
  },
  profile: {
    group: 'reading',
    type: 'string',
    help: 'sdk reads documents as iscc-sdk does',
    choices: ['default', 'sdk'],
    default: 'default',
    edition: 'iso',
  },
  textField: {
    group: 'reading',
    type: 'string',
    help: 'the field that holds the text in each row of JSON Lines, in place of text',
  },
  limits: {
    group: 'reading',
    type: 'limits',
    help: `change a limit: ${Object.keys(DEFAULT_LIMITS).join(', ')}`,
    check: checkLimits,
  },

  units: {
    group: 'record',
    type: 'list',
    help: 'make only these units',
    choices: UNIT_KINDS,
  },
  bits: {
    group: 'record',
    type: 'integer',
    help: "the length of the record's units: 32 to 256 in steps of 32",
    default: 64,
    edition: 'iso',
    check: (_, bits) => void bitsOf({ bits: bits as number }),
  },
  name: {
    group: 'record',
    type: 'string',
    help: "the work's title, in place of the embedded one or the file name",
    isOfOneFile: true,
  },
  description: {
    group: 'record',
    type: 'string',
    help: 'what tells the work from others of its name',
    isOfOneFile: true,
  },
  meta: {
    group: 'record',
    type: 'json',
    help: 'a JSON object or data URL for the Meta-Code',
    edition: 'iso',
    isOfOneFile: true,
    check: must(
      'a data URL or a JSON object',
      (meta) => typeof meta === 'string' || isObject(meta),
    ),
  },
  partial: {
    group: 'record',
    type: 'boolean',
    help: 'the file is an extract of the work that the title names',
    edition: 'v1',
  },
  cleanTitle: {
    group: 'record',
    type: 'boolean',
    help: 'cut bracketed parts and subtitles from the title',
    edition: 'v1',
  },
  creators: {
    group: 'record',
    type: 'string',
    help: 'the creators, with semicolons between them',
    edition: 'draft',
    isOfOneFile: true,
  },
  trim: {
    group: 'record',
    type: 'string',
    help: "how to cut an image's borders",
    choices: ['tolerant', 'exact', 'none'],
    default: 'tolerant',
    edition: 'iso',
  },
  granular: {
    group: 'record',
    type: 'boolean',
    help: "add the features of a text's passages or a video's scenes",
    edition: 'iso',
    check: (name, value) => checkOneOf(name, value, [true, false, ...MODES]),
  },
  byteOffsets: {
    group: 'record',
    type: 'boolean',
    help: 'add the features, with passages counted in UTF-8 bytes',
    edition: 'iso',
  },
  sceneThreshold: {
    group: 'record',
    type: 'number',
    help: 'add the features, with a cut at this scene score in place of 0.4',
    edition: 'iso',
    check: must('a number above 0 and up to 1', (score) => isPositive(score) && score <= 1),
  },
  thumbnail: {
    group: 'record',
    type: 'boolean',
    help: 'add a small picture of the file',
    check: must(
      `true, false or a whole number from 1 to ${LARGEST_THUMBNAIL}`,
      (side) => typeof side === 'boolean' || (isCount(side) && side <= LARGEST_THUMBNAIL),
    ),
  },
  parts: {
    group: 'record',
    type: 'boolean',
    help: "nest the records of the file's parts in its own",
    isOfOneFile: true,
  },
  untrimmed: {
    group: 'record',
    type: 'boolean',
    help: "add an image's code with its borders left on",
    edition: 'iso',
  },
  variants: {
    group: 'record',
    type: 'boolean',
    help: "add an image's codes when it is turned or mirrored",
    edition: 'iso',
  },
  timeline: {
    group: 'record',
    type: 'boolean',
    help: "add a video's timeline, by which a catalog finds clips",
    edition: 'iso',
  },
  prints: {
    group: 'record',
    type: 'string',
    help: 'add the prints by which a catalog finds pieces of pictures and sound',
    choices: ['entry', 'query'],
    edition: 'iso',
  },
  strict: {
    group: 'record',
    type: 'boolean',
    help: 'fail a file if a unit would be left out',
    isOfOneFile: true,
  },

  filename: {
    group: 'call',
    type: 'string',
    help: 'the file name of bytes or a stream',
    isOfOneFile: true,
  },
  otherProfile: {
    group: 'call',
    type: 'boolean',
    help: "add a document's Text-Code under the other profile, as a variant",
    edition: 'iso',
  },
  omissions: {
    group: 'call',
    type: 'boolean',
    help: 'warn of further pages, frames and tracks, which no code or print stands for',
  },
  granularBytes: {
    group: 'call',
    type: 'integer',
    help: 'a larger file or part gets no features for its text',
    check: must('a whole number above 0', isCount),
  },
  threads: {
    group: 'call',
    type: 'integer',
    help: 'how many threads may work on one file; one for each core by default',
    check: must('a whole number above 0', isCount),
  },
  signal: {
    group: 'call',
    type: 'object',
    help: 'stops the work',
    check: must('an AbortSignal', (value) => 'throwIfAborted' in Object(value)),
  },
  onProgress: {
    group: 'call',
    type: 'object',
    help: 'gets { phase, done, total }',
    isOfOneFile: true,
    check: isFunction,
  },
  onPart: {
    group: 'call',
    type: 'object',
    help: "gets each part's path before that is read",
    check: isFunction,
  },
  resumeAfter: {
    group: 'call',
    type: 'string',
    help: 'give only the parts that come after this one',
    isOfOneFile: true,
  },
  onText: {
    group: 'call',
    type: 'object',
    help: "gets a document's text in pieces, as it is read",
    isOfOneFile: true,
    check: isFunction,
  },
} satisfies Record<OptionName, OptionRow> & Record<keyof ReadSettings, { group: 'reading' }>;

export const OPTIONS: Readonly<Record<OptionName, OptionRow>> = TABLE;

/** The names of the options in some groups, in the order of the table. */
export const optionsIn = (...groups: OptionRow['group'][]) =>
  (Object.keys(OPTIONS) as OptionName[]).filter((name) => groups.includes(OPTIONS[name].group));

const READ_SETTINGS = new Set<string>(optionsIn('reading'));

/** The settings of a reading, out of any options that have them among others. */
export function readSettingsOf<Options extends ReadSettings>(options: Options) {
  const given = Object.entries(options).filter(
    ([name, value]) => READ_SETTINGS.has(name) && value !== undefined,
  );
  return Object.fromEntries(given) as Pick<Options, keyof ReadSettings>;
}
