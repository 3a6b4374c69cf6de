/** Whether a record or a note is that of a file. */
import { compare, decompose, type Edition } from '@iscc-kit/codec';
import { invalid, type JsonObject } from './json.ts';

/** What is compared of the file's own record. */
export interface FileRecord {
  readonly units: readonly string[];
  readonly datahash?: string | undefined;
  readonly tophash?: string | undefined;
}

/** The options of `identify` that give a file's record as a signed document would have it. */
export function recordOptionsOf(document: JsonObject): {
  edition: Edition;
  bits?: number;
  profile?: 'sdk';
} {
  const { edition, profile } = document;
  if (edition === 'v1' || edition === 'draft') return { edition };
  return { edition: 'iso', bits: 256, ...(profile === 'sdk' && { profile }) };
}

/** The composite and the units are claims of their own, and each must hold. */
function claimsIn({ iscc, iscc_code: code = iscc, units = [] }: JsonObject): string[][] {
  return [typeof code === 'string' ? decompose(code) : [], units as string[]].filter(
    ({ length }) => length > 0,
  );
}

/**
 * Throws unless it is of the file's bytes, and says what else doesn't fit. A title may have been given, and another
 * program may read the content in another way, so those are no fault.
 */
export function checkSameFile(document: JsonObject, file: FileRecord): string[] {
  const units = claimsIn(document).flatMap((claim) => compare(claim, file.units).units);
  const hashes = (['datahash', 'tophash'] as const).filter((name) => document[name] !== undefined);
  const differs = (type: string) =>
    units.some(
      ({ mainType, likeness, distance }) =>
        mainType === type && (distance ?? Number(likeness !== 'equal')) > 0,
    );
  if (hashes.length === 0 && !units.some(({ mainType }) => mainType === 'INSTANCE'))
    throw invalid('It has no hash of a file.');
  if (hashes.some((name) => document[name] !== file[name]) || differs('INSTANCE'))
    throw invalid('It is of a file with other bytes.');
  if (differs('DATA')) throw invalid("It has the file's hash, but not its Data-Code.");
  return [
    ...(differs('META') ? ['Meta-Code'] : []),
    ...(differs('CONTENT') ? ['Content-Code'] : []),
  ];
}
