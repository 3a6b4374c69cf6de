/** Calls into plugins. Whatever goes wrong there comes out as an `IsccError` with their name. */
import { IsccError } from '@iscc-kit/codec';
import { invalidArgument, isBytes, messageOf } from '@iscc-kit/codec/check';
import type { Extraction, ExtractOptions, Extractor, InputFile } from './extractor.ts';
import type { ByteHasher, UnitName, UnitResult } from './unit.ts';
import { checkExtraction, checkUnitResult, holdToContract } from './validate.ts';

function blame(name: string, cause: unknown): IsccError {
  if (cause instanceof IsccError) return cause;
  return new IsccError('PLUGIN_FAILED', `The plugin ${name} failed: ${messageOf(cause)}`, {
    cause,
  });
}

async function call<T>(name: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (cause) {
    throw blame(name, cause);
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

export async function runExtractor(
  extractor: Extractor,
  file: InputFile,
  options: ExtractOptions,
): Promise<Extraction> {
  const result = await call(extractor.name, () => extractor.extract(file, options));
  holdToContract(extractor.name, () => checkExtraction(result));
  const { content } = result;
  if (content?.mode !== 'text' || typeof content.text === 'string') return result;
  return { ...result, content: { ...content, text: guardPieces(extractor.name, content.text) } };
}

function checked(name: string, result: unknown): UnitResult {
  holdToContract(name, () => checkUnitResult(result));
  return result as UnitResult;
}

function guardHasher(name: string, hasher: ByteHasher): ByteHasher {
  return {
    update: (bytes) => call(name, () => hasher.update(bytes)),
    finish: async () => checked(name, await call(name, () => hasher.finish())),
  };
}

export function guardGenerator(
  name: string,
  unit: UnitName,
  generate: (...args: never[]) => Promise<unknown>,
): typeof generate {
  return async (...args) => {
    const result = await call(name, () => generate(...args));
    const fromBytes = unit === 'data' || unit === 'instance';
    return fromBytes ? guardHasher(name, result as ByteHasher) : checked(name, result);
  };
}
