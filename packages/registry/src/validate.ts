/** Plugins are written by strangers, in plain JavaScript too, so their shapes are checked. */
import { IsccError, parse, type Edition } from '@iscc-kit/codec';
import {
  checkArray,
  checkIntegers,
  invalidArgument,
  isBytes,
  isObject,
} from '@iscc-kit/codec/check';
import { DESCRIPTIVE_FIELDS, MODES } from './content.ts';
import type { Extraction, Extractor, Requirement } from './extractor.ts';
import { CONTRACT_VERSION } from './plugin.ts';
import { frameBytes, type FrameOptions } from './tracks.ts';
import {
  UNIT_NAMES,
  type ByteHasher,
  type UnitName,
  type UnitPlugin,
  type UnitResult,
} from './unit.ts';

export type Plugin = Extractor | UnitPlugin;

type Test = (value: unknown) => boolean;
/** For each field: what it must be, in words and as a test. */
type Shape = Record<string, [expected: string, test: Test]>;

const isString: Test = (value) => typeof value === 'string';
const isFunction: Test = (value) => typeof value === 'function';
const isCount: Test = (value) => Number.isInteger(value) && Number(value) > 0;
const isList: Test = (value) => Array.isArray(value) || ArrayBuffer.isView(value);
const optional = (test: Test) => (value: unknown) => value === undefined || test(value);
const arrayOf = (test: Test) => (value: unknown) => Array.isArray(value) && value.every(test);
const oneOf = (all: readonly unknown[]) => (value: unknown) => all.includes(value);
const recordOf = (test: Test) => (value: unknown) =>
  isObject(value) && Object.values(value).every(test);

function checkShape(path: string, value: unknown, shape: Shape) {
  if (!isObject(value)) throw invalidArgument(path, 'an object', value);
  // Every result of every file comes here, so it makes no list of the entries.
  for (const key in shape) {
    const [expected, test] = shape[key]!;
    if (!test(value[key])) throw invalidArgument(`${path}.${key}`, expected, value[key]);
  }
  return value;
}

const isWarning: Test = (item) =>
  isObject(item) &&
  [item.code, item.message].every(isString) &&
  [item.subject, item.reason, item.remedy, item.option].every(optional(isString));

const TEXT: Shape[string] = ['a string', optional(isString)];
const NUMBER: Shape[string] = ['a finite number', optional(Number.isFinite)];
const WARNINGS: Shape[string] = [
  'an array of { code, message }, in which any subject, reason, remedy or option is a string',
  optional(arrayOf(isWarning)),
];

const EXTRACTOR: Shape = {
  revision: ['a positive integer', optional(isCount)],
  mediaTypes: ['an array of strings', arrayOf(isString)],
  lightTypes: ['an array of strings', optional(arrayOf(isString))],
  wrapperTypes: ['an array of strings', optional(arrayOf(isString))],
  extensions: ['an object of strings', optional(recordOf(isString))],
  sniff: ['a function', optional(isFunction)],
  guess: ['a function', optional(isFunction)],
  requirements: ['a function', optional(isFunction)],
  thumbnail: ['a function', optional(isFunction)],
  extract: ['a function', isFunction],
};

const UNIT: Shape = {
  unit: [`one of ${UNIT_NAMES.join(', ')}`, oneOf(UNIT_NAMES)],
  editions: ['an object of functions', recordOf(isFunction)],
};

const isPieces: Test = (value) =>
  typeof value === 'object' && value !== null && Symbol.asyncIterator in value;

const isTimes = arrayOf(Number.isFinite);

const CONTENTS: Record<string, Shape> = {
  text: { text: ['a string or an async iterable', (text) => isString(text) || isPieces(text)] },
  image: { raster: ['an object', isObject] },
  audio: { fingerprint: ['an array of numbers', isList] },
  video: {
    frames: ['an array of arrays of numbers', arrayOf(isList)],
    times: ['an array of numbers', optional(isTimes)],
    scenes: [
      '{ cuts, lastFrameTime }',
      optional((one) => isObject(one) && isTimes(one.cuts) && Number.isFinite(one.lastFrameTime)),
    ],
  },
};

const RASTER: Shape = {
  width: ['a positive integer', isCount],
  height: ['a positive integer', isCount],
  channels: ['1, 2, 3 or 4', oneOf([1, 2, 3, 4])],
  data: ['a Uint8Array', isBytes],
  orientation: ['an integer from 1 to 8', optional(oneOf([1, 2, 3, 4, 5, 6, 7, 8]))],
};

const METADATA: Shape = {
  name: TEXT,
  description: TEXT,
  meta: TEXT,
  creator: TEXT,
  ...Object.fromEntries(DESCRIPTIVE_FIELDS.map((field) => [field, TEXT])),
  generator: TEXT,
  width: NUMBER,
  height: NUMBER,
  duration: NUMBER,
  fps: NUMBER,
};

const EXTRACTION: Shape = {
  content: ['an object', optional(isObject)],
  metadata: ['an object', optional(isObject)],
  laterWarnings: ['a function', optional(isFunction)],
  extras: ['a function', optional(isFunction)],
  traits: ['a function', optional(isFunction)],
  tracks: ['a function', optional(isFunction)],
  samples: ['a function', optional(isFunction)],
  frames: ['a function', optional(isFunction)],
  soundtrack: ['a function', optional(isFunction)],
  omissions: ['a function', optional(isFunction)],
  cover: ['a function', optional(isFunction)],
  parts: ['a function', optional(isFunction)],
  followsSdk: ['true or false', optional(oneOf([true, false]))],
  mediaType: TEXT,
  encoding: TEXT,
  decoder: TEXT,
  mode: [`one of ${MODES.join(', ')}`, optional(oneOf(MODES))],
  warnings: WARNINGS,
};

const REQUIREMENT: Shape = {
  name: ['a string', isString],
  provides: ['a string', isString],
  found: ['true or false', oneOf([true, false])],
  remedy: ['a string', isString],
};

const ASSEMBLED: Shape[string] = ['left to the facade', oneOf([undefined])];

const FIELDS: Shape = {
  untrimmed: TEXT,
  variants: ['an array of strings', optional(arrayOf(isString))],
  name: TEXT,
  description: TEXT,
  meta: TEXT,
  metahash: TEXT,
  title: TEXT,
  extra: TEXT,
  characters: NUMBER,
  features: ['an array of objects', optional(arrayOf(isObject))],
  timeline: ['an object', optional(isObject)],
  imagePrints: ['an array of objects', optional(arrayOf(isObject))],
  audioPrints: TEXT,
  parts: ['an array of strings', optional(arrayOf(isString))],
  datahash: TEXT,
  tophash: TEXT,
  iscc: ASSEMBLED,
  units: ASSEMBLED,
  edition: ASSEMBLED,
};

const FRAME_LENGTH = 380;

/** Runs a check on what a plugin gave, and lays a failure at the plugin's door. */
export function holdToContract(name: string, check: () => void): void {
  try {
    check();
  } catch (cause) {
    if (!(cause instanceof IsccError)) throw cause;
    const message = `The plugin ${name} breaks the plugin contract: ${cause.message}`;
    throw new IsccError('PLUGIN_FAILED', message, { cause });
  }
}

export function checkPlugin(plugin: unknown, index: number): asserts plugin is Plugin {
  const { name, contract } = checkShape(`plugins[${index}]`, plugin, {
    name: ['a string that is not empty', (value) => isString(value) && value !== ''],
  });
  if (typeof contract === 'number' && contract !== CONTRACT_VERSION) {
    throw new IsccError(
      'PLUGIN_FAILED',
      `The plugin ${String(name)} wants plugin contract ${contract}, and this iscc-kit has ` +
        `contract ${CONTRACT_VERSION}. Install versions of the two that go together.`,
    );
  }
  holdToContract(String(name), () => {
    const { kind } = checkShape('plugin', plugin, {
      contract: [String(CONTRACT_VERSION), oneOf([CONTRACT_VERSION])],
      kind: ['"extractor" or "unit"', oneOf(['extractor', 'unit'])],
    });
    checkShape('plugin', plugin, kind === 'unit' ? UNIT : EXTRACTOR);
  });
}

export function checkLaterWarnings(warnings: unknown): void {
  checkShape('extract()', { 'laterWarnings()': warnings ?? null }, { 'laterWarnings()': WARNINGS });
}

export function checkOmissions(names: unknown): void {
  if (!arrayOf(isString)(names)) throw invalidArgument('omissions()', 'an array of strings', names);
}

export function checkSoundtrack(content: unknown): void {
  if (content === undefined) return;
  const { fingerprint } = checkShape('soundtrack()', content, CONTENTS.audio!);
  checkInt32s('soundtrack().fingerprint', fingerprint);
}

function checkExplained(what: string, value: unknown, warnings: unknown): void {
  if (value === undefined && !(Array.isArray(warnings) && warnings.length > 0)) {
    throw invalidArgument(what, 'there unless a warning says why not', value);
  }
}

function checkInt32s(path: string, values: unknown): void {
  checkIntegers(path, values, -(2 ** 31), 2 ** 31 - 1);
}

function checkFrames(path: string, frames: readonly ArrayLike<unknown>[]): void {
  for (const [index, frame] of frames.entries()) {
    checkInt32s(`${path}[${index}]`, frame);
    if (frame.length !== FRAME_LENGTH) {
      throw invalidArgument(`${path}[${index}]`, `${FRAME_LENGTH} numbers`, frame);
    }
  }
}

export function checkExtraction(
  result: unknown,
  skipContent = false,
): asserts result is Extraction {
  const { content, metadata, warnings } = checkShape('extract()', result, EXTRACTION);
  if (!skipContent) checkExplained('extract().content', content, warnings);
  if (metadata) checkShape('extract().metadata', metadata, METADATA);
  if (!content) return;
  const path = 'extract().content';
  const { mode, raster, fingerprint, frames } = checkShape(path, content, {
    mode: [`one of ${MODES.join(', ')}`, oneOf(MODES)],
  });
  checkShape(path, content, CONTENTS[String(mode)] ?? {});
  if (mode === 'audio') checkInt32s(`${path}.fingerprint`, fingerprint);
  if (mode === 'video') checkFrames(`${path}.frames`, frames as ArrayLike<unknown>[]);
  if (mode === 'image') checkRaster(`${path}.raster`, raster);
}

function checkRaster(path: string, raster: unknown): void {
  const { width, height, channels, data } = checkShape(path, raster, RASTER);
  const size = Number(width) * Number(height) * Number(channels);
  if (isBytes(data) && data.length !== size)
    throw invalidArgument(`${path}.data`, `${size} bytes`, data);
}

const WORDS: Shape = { what: ['a string', isString], text: ['a string', isString] };
const EXTRAS: Record<string, Shape> = {
  picture: {},
  text: WORDS,
  markup: WORDS,
  data: { what: ['a string', isString], bytes: ['a Uint8Array', isBytes] },
};

export function checkExtra(extra: unknown): void {
  const kinds = Object.keys(EXTRAS);
  const { kind } = checkShape('an extra', extra, {
    kind: [`one of ${kinds.join(', ')}`, oneOf(kinds)],
  });
  checkShape('an extra', extra, EXTRAS[String(kind)] ?? {});
  if (kind === 'picture') checkPicture('an extra', extra);
}

const TRAITS: Shape = {
  amounts: ['an object of finite numbers', optional(recordOf(Number.isFinite))],
  fields: [
    'an object of strings and Uint8Arrays',
    optional(recordOf((value) => isString(value) || isBytes(value))),
  ],
};

const CODING: Shape = {
  codec: ['a string', isString],
  lossless: ['true or false', oneOf([true, false])],
  quality: NUMBER,
};

export function checkTraits(traits: unknown): void {
  checkShape('traits().coding', checkShape('traits()', traits, TRAITS).coding, CODING);
}

const COUNT: Shape[string] = ['a positive integer', isCount];
const RATE: Shape[string] = [
  'a positive number',
  (rate) => Number.isFinite(rate) && Number(rate) > 0,
];
const TIMED: Shape = { times: ['an array of numbers', isTimes] };
const CODED: Shape = {
  ...TIMED,
  digest: ['a string that is not empty', (value) => isString(value) && value !== ''],
};
const TRACKS: Record<string, Shape> = {
  sound: { ...CODED, sampleRate: COUNT, channels: COUNT },
  video: { ...CODED, width: COUNT, height: COUNT, frameRate: RATE },
  subtitles: TIMED,
};

export function checkTracks(tracks: unknown): void {
  checkArray('tracks()', tracks);
  const kinds = Object.keys(TRACKS);
  for (const [index, track] of (tracks as unknown[]).entries()) {
    const path = `tracks()[${index}]`;
    const { kind, coding } = checkShape(path, track, {
      kind: [`one of ${kinds.join(', ')}`, oneOf(kinds)],
    });
    checkShape(path, track, TRACKS[String(kind)] ?? {});
    if (kind !== 'subtitles') checkShape(`${path}.coding`, coding, CODING);
  }
}

export function checkSamples(piece: unknown): void {
  if (Object.prototype.toString.call(piece) !== '[object Float32Array]')
    throw invalidArgument('a piece of samples', 'a Float32Array', piece);
}

export function checkFrame(frame: unknown, options: FrameOptions): void {
  const size = frameBytes(options);
  if (!isBytes(frame) || frame.length !== size)
    throw invalidArgument('a frame', `${size} bytes`, frame);
}

export function checkPicture(path: string, picture: unknown): void {
  const { bytes, raster } = checkShape(path, picture, {
    bytes: ['a Uint8Array', optional(isBytes)],
  });
  if (!bytes) checkRaster(`${path}.raster`, raster);
}

export function checkPart(part: unknown): void {
  const shape: Shape = { name: ['a string', isString], mediaType: TEXT, smallestSide: NUMBER };
  const source = checkShape('a part', part, shape).stream === undefined ? 'bytes' : 'stream';
  checkShape('a part', part, { [source]: ['a function', isFunction] });
}

export function checkRequirements(list: unknown): asserts list is readonly Requirement[] {
  checkArray('requirements()', list);
  for (const [index, one] of (list as unknown[]).entries()) {
    checkShape(`requirements()[${index}]`, one, REQUIREMENT);
  }
}

export function checkHasher(hasher: unknown): asserts hasher is ByteHasher {
  checkShape('hasher', hasher, {
    update: ['a function', isFunction],
    finish: ['a function', isFunction],
  });
}

/** What a unit plugin was asked for. */
export interface Order {
  readonly unit: UnitName;
  readonly edition: Edition;
  readonly bits: number;
}

function checkCode(text: string, { unit, edition, bits }: Order): void {
  const code = parse(text, { edition });
  const kind = code.mainType === 'CONTENT' ? code.subType : code.mainType;
  if (kind !== unit.toUpperCase() || (edition === 'iso' && code.bits !== bits)) {
    throw invalidArgument('result.code', `a unit of kind ${unit} with ${bits} bits`, text);
  }
  if (text !== code.toString()) {
    throw invalidArgument('result.code', `written as ${code.toString()}`, text);
  }
}

export function checkUnitResult(result: unknown, order: Order): asserts result is UnitResult {
  const { code, fields, warnings } = checkShape('result', result, {
    code: TEXT,
    fields: ['an object', optional(isObject)],
    warnings: WARNINGS,
  });
  checkExplained('result.code', code, warnings);
  if (typeof code === 'string') checkCode(code, order);
  if (fields) checkShape('result.fields', fields, FIELDS);
}
