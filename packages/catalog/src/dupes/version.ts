import { printsOf, type Print, variantsOf } from '../prints.ts';
import { profileOf, type Profile } from '../relation.ts';
import type { CodedFile } from './coded-file.ts';
import { betterFirst } from './rank.ts';

/** The files that have the same bytes. They are matched and looked at as one, however many there are. */
export interface Version {
  /** Among all versions, the best to keep first. */
  readonly place: number;
  /** The best to keep first. */
  readonly files: readonly [CodedFile, ...CodedFile[]];
  readonly profile: Profile;
  readonly variants: () => Print[];
}

export function versionsOf(files: readonly CodedFile[]): Version[] {
  const byHash = new Map<string, [CodedFile, ...CodedFile[]]>();
  for (const file of files.toSorted(betterFirst)) {
    if (!byHash.get(file.hash)?.push(file)) byHash.set(file.hash, [file]);
  }
  return [...byHash.values()].map((twins, place) => ({
    place,
    files: twins,
    profile: profileOf(printsOf(twins[0].facts).filter(({ type }) => type !== 'meta')),
    variants: () => variantsOf(twins[0]),
  }));
}
