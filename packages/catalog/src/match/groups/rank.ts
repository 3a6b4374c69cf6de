/** Which to keep of files that hold the same. */
import type { CodedFile } from './coded-file.ts';
import type { KeepReason } from './group.ts';

const order = <T>(a: T, b: T) => Number(a > b) - Number(a < b);
const firstWith = (test: (file: CodedFile) => boolean) => (a: CodedFile, b: CodedFile) =>
  Number(test(b)) - Number(test(a));

/** The first that tells two files apart decides. Under 0 means that `a` is kept. */
const TIE_BREAKERS: readonly [KeepReason | undefined, (a: CodedFile, b: CodedFile) => number][] = [
  ['lasting', firstWith(({ isTransient }) => !isTransient)],
  // A pinned file stays anyway, and has its own reason.
  [undefined, firstWith(({ pin }) => pin?.reason === 'protected')],
  [undefined, firstWith(({ pin }) => pin !== undefined)],
  ['oldest', (a, b) => order(a.status?.modified, b.status?.modified)],
  ['first by name', (a, b) => order(a.path, b.path)],
];

export function keptFirst(a: CodedFile, b: CodedFile): number {
  for (const [, compare] of TIE_BREAKERS) {
    const result = compare(a, b);
    if (result !== 0) return result;
  }
  return 0;
}

export const tieBreakerOf = (kept: CodedFile, next: CodedFile): KeepReason =>
  TIE_BREAKERS.find(([reason, compare]) => reason && compare(kept, next) < 0)?.[0] ?? 'best source';

export const pixelsOf = ({ facts: { width = 0, height = 0 } }: CodedFile) => width * height;
