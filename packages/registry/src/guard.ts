/** Calls into plugins. Whatever goes wrong there comes out as an `IsccError` with their name. */
import { IsccError } from '@iscc-kit/codec';
import { checkBytes, invalidArgument, isBytes, messageOf } from '@iscc-kit/codec/check';
import type { Part, Raster } from './content.ts';
import type {
  ThumbnailOptions,
  Extraction,
  ExtractOptions,
  Extractor,
  InputFile,
  Requirement,
} from './extractor.ts';
import type { ByteHasher, UnitOptions, UnitResult } from './unit.ts';
import { checkExtraction, checkHasher, checkRequirements, checkUnitResult } from './validate.ts';
import { checkExtra, checkPart, checkPicture, checkTraits } from './validate.ts';
import { checkFrame, checkSamples, checkTracks } from './validate.ts';
import { holdToContract, type Order } from './validate.ts';
import { checkLaterWarnings, checkOmissions, checkSoundtrack } from './validate.ts';

function failure(name: string, cause: unknown): IsccError {
  const said = messageOf(cause);
  // These are esbuild's words for a CommonJS library in a bundled ES module.
  const remedy = said.startsWith('Dynamic require of')
    ? 'In an ES module, esbuild needs a banner that defines require with createRequire'
    : undefined;
  return new IsccError('PLUGIN_FAILED', `The plugin ${name} failed: ${said}`, { remedy, cause });
}

function blame(name: string, cause: unknown): IsccError {
  return cause instanceof IsccError ? cause : failure(name, cause);
}

async function call<T>(name: string, work: () => T | Promise<T>, explain = blame): Promise<T> {
  try {
    return await work();
  } catch (cause) {
    throw explain(name, cause);
  }
}

export async function askType(extractor: Extractor, step: 'sniff' | 'guess', file: InputFile) {
  const type: unknown = await call(extractor.name, () => extractor[step]?.(file));
  holdToContract(extractor.name, () => {
    if (type !== undefined && typeof type !== 'string') {
      throw invalidArgument(`${step}()`, 'a media type or undefined', type);
    }
  });
  return type as string | undefined;
}

async function* guardPieces(name: string, pieces: AsyncIterable<string | Uint8Array>) {
  try {
    for await (const piece of pieces) {
      holdToContract(name, () => {
        if (typeof piece !== 'string' && !isBytes(piece)) {
          throw invalidArgument('a piece of text', 'a string or a Uint8Array', piece);
        }
      });
      yield piece;
    }
  } catch (cause) {
    throw blame(name, cause);
  }
}

async function* guardEach<T>(
  name: string,
  list: () => Iterable<T> | AsyncIterable<T>,
  check: (one: T) => void,
) {
  try {
    for await (const one of list()) {
      holdToContract(name, () => check(one));
      yield one;
    }
  } catch (cause) {
    throw blame(name, cause);
  }
}

async function* guardParts(
  name: string,
  parts: NonNullable<Extraction['parts']>,
): AsyncGenerator<Part> {
  const checkPiece = (piece: Uint8Array) => checkBytes("a piece of a part's stream()", piece);
  for await (const part of guardEach(name, parts, checkPart)) {
    const facts = { name: part.name, mediaType: part.mediaType, smallestSide: part.smallestSide };
    yield part.stream
      ? { ...facts, stream: () => guardEach(name, () => part.stream(), checkPiece) }
      : { ...facts, bytes: () => askBytes(name, "a part's bytes()", () => part.bytes()) };
  }
}

const askBytes = (name: string, what: string, work: () => Promise<Uint8Array>) =>
  ask(name, work, (bytes) => checkBytes(what, bytes));

export const askThumbnail = (extractor: Extractor, raster: Raster, options: ThumbnailOptions) =>
  askBytes(extractor.name, 'thumbnail()', () => extractor.thumbnail!(raster, options));

async function ask<T>(name: string, work: () => T | Promise<T>, check: (given: T) => void) {
  const given = await call(name, work);
  holdToContract(name, () => check(given));
  return given;
}

/** The functions that an extraction leaves for later. */
function guardLater(name: string, extraction: Extraction): Partial<Extraction> {
  const { extras, traits, tracks, samples, frames, soundtrack } = extraction;
  const { cover, parts, laterWarnings, omissions } = extraction;
  return {
    ...(laterWarnings && { laterWarnings: () => ask(name, laterWarnings, checkLaterWarnings) }),
    ...(traits && { traits: () => ask(name, traits, checkTraits) }),
    ...(tracks && { tracks: () => ask(name, tracks, checkTracks) }),
    ...(samples && { samples: (options) => guardEach(name, () => samples(options), checkSamples) }),
    ...(frames && {
      frames: (options) =>
        guardEach(
          name,
          () => frames(options),
          (one) => checkFrame(one, options),
        ),
    }),
    ...(soundtrack && { soundtrack: () => ask(name, soundtrack, checkSoundtrack) }),
    ...(omissions && { omissions: () => ask(name, omissions, checkOmissions) }),
    ...(extras && { extras: () => guardEach(name, extras, checkExtra) }),
    ...(parts && { parts: () => guardParts(name, parts) }),
    ...(cover && {
      async cover(options) {
        const picture = await call(name, () => cover(options));
        if (picture !== undefined) holdToContract(name, () => checkPicture('cover()', picture));
        return picture;
      },
    }),
  };
}

export async function runExtractor(
  extractor: Extractor,
  file: InputFile,
  options: ExtractOptions,
): Promise<Extraction> {
  const given = await call(extractor.name, () => extractor.extract(file, options));
  holdToContract(extractor.name, () => checkExtraction(given, options.skipContent));
  const { content } = given;
  const result = { ...given, ...guardLater(extractor.name, given) };
  if (content?.mode !== 'text' || typeof content.text === 'string') return result;
  return { ...result, content: { ...content, text: guardPieces(extractor.name, content.text) } };
}

export async function askRequirements(extractor: Extractor): Promise<readonly Requirement[]> {
  if (!extractor.requirements) return [];
  // No file is at fault here, so even an IsccError is the plugin's failure.
  const list = await call(extractor.name, () => extractor.requirements?.(), failure);
  holdToContract(extractor.name, () => checkRequirements(list));
  return list ?? [];
}

export function guardGenerator(
  name: string,
  { unit, edition }: Omit<Order, 'bits'>,
  generate: (...args: never[]) => Promise<unknown>,
): typeof generate {
  return async (...args) => {
    const { bits = 64 } = (args.at(-1) ?? {}) as Partial<UnitOptions>;
    const checked = (result: unknown) => {
      holdToContract(name, () => checkUnitResult(result, { unit, edition, bits }));
      return result as UnitResult;
    };
    const result = await call(name, () => generate(...args));
    if (unit !== 'data' && unit !== 'instance') return checked(result);

    holdToContract(name, () => checkHasher(result));
    const hasher = result as ByteHasher;
    return {
      update: (bytes) => call(name, () => hasher.update(bytes)),
      finish: async () => checked(await call(name, () => hasher.finish())),
    } satisfies ByteHasher;
  };
}
