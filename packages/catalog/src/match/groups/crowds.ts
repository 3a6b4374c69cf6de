/** Which files may be copies of each other. Codes can't tell that among thousands of bills from one template. */
import { candidatesIn } from '../candidates.ts';
import type { GroupOptions } from './asking.ts';
import type { Version } from './version.ts';

/** A file is looked at beside so many others at most. One with more candidates is in a crowd. */
export const MOST_TRIES = 16;

const isText = ({ files }: Version) => files[0].facts.mode === 'text';

function textsInCrowds(versions: readonly Version[], byCode: (place: number) => Version[]) {
  const crowded = new Set<Version>();
  for (const version of versions.filter(isText)) {
    const candidates = crowded.has(version) ? [] : byCode(version.place);
    if (candidates.length > MOST_TRIES)
      for (const one of [version, ...candidates]) crowded.add(one);
  }
  return [...crowded].filter(isText).sort((a, b) => a.place - b.place);
}

/**
 * Gives a function that lists a version's possible copies, perhaps with itself. For a text in a crowd, those are the
 * ones with its digest, which takes one reading of each in place of many looks. For any other, they are found by code.
 */
export async function possibleCopiesIn(
  versions: readonly Version[],
  { radius, digestOf, onProgress }: GroupOptions,
): Promise<(version: Version) => readonly Version[]> {
  const byCode = candidatesIn(versions, radius);
  const texts = digestOf ? textsInCrowds(versions, byCode) : [];
  let done = 0;
  const digests = await Promise.all(
    texts.map(async ({ files: [file] }) => {
      const digest = await digestOf?.(file);
      onProgress({ phase: 'looking', path: file.path, done: ++done, total: texts.length });
      return digest;
    }),
  );

  const byDigest = new Map<string, Version[]>();
  const equals = new Map<Version, Version[]>();
  for (const [at, version] of texts.entries()) {
    const digest = digests[at];
    if (digest === undefined) continue;
    const alike = byDigest.get(digest) ?? [];
    alike.push(version);
    byDigest.set(digest, alike);
    equals.set(version, alike);
  }
  return (version) => equals.get(version) ?? byCode(version.place);
}
