import { type Print } from '@iscc-kit/prints';
import { printsOf, variantsOf } from '../prints.ts';
import { printSetOf, type PrintSet } from '../relation.ts';
import type { CodedFile } from './coded-file.ts';
import { keptFirst, pixelsOf } from './rank.ts';

/** The files that have the same bytes. They are matched and looked at as one, however many there are. */
export interface Version {
  /** Among all versions. Of two that hold the same, the earlier is kept. */
  readonly place: number;
  /** The one to keep first. */
  readonly files: readonly [CodedFile, ...CodedFile[]];
  readonly printSet: PrintSet;
  readonly variants: () => Print[];
}

export const printSetOfFile = ({ facts, isOpened }: CodedFile) =>
  printSetOf(
    printsOf(facts).filter(({ type }) => type !== 'meta' && !(isOpened && type === 'data')),
  );

export function versionsOf(files: readonly CodedFile[]): Version[] {
  const byHash = new Map<string, [CodedFile, ...CodedFile[]]>();
  for (const file of files.toSorted(keptFirst)) {
    if (!byHash.get(file.hash)?.push(file)) byHash.set(file.hash, [file]);
  }
  // The largest picture is likeliest to be the best, so it is looked at first, and leads its group.
  return [...byHash.values()]
    .sort(([a], [b]) => pixelsOf(b) - pixelsOf(a))
    .map((twins, place) => ({
      place,
      files: twins,
      printSet: printSetOfFile(twins[0]),
      variants: () => variantsOf(twins[0]),
    }));
}
