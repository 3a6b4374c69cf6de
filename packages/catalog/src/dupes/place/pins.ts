/** Marks the files that their place keeps, and those that it won't keep for long. */
import { basename } from 'node:path';
import { throwIfAborted } from '@iscc-kit/codec/check';
import { insideOf } from '@iscc-kit/batch/internal/paths';
import { matchesIn } from '../../match/relation.ts';
import type { CodedFile, Pin } from '../../match/groups/coded-file.ts';
import type { Listing } from '../list.ts';
import type { ReadFile } from '../read.ts';
import { printSetOfFile } from '../../match/groups/version.ts';
import { companionFinder } from './companions.ts';
import { reachOf, targetsOf } from './links.ts';
import { isInBin } from './managed.ts';
import { usedBy } from './pages.ts';

const beside = (path: string, name: string) => path.slice(0, -basename(path).length) + name;

const holdSameWork = (a: CodedFile, b: CodedFile | undefined) =>
  b !== undefined &&
  (a.hash === b.hash || matchesIn('content', printSetOfFile(a), printSetOfFile(b)));

export async function withPins(
  files: readonly ReadFile[],
  { kept, links, pages, files: listed }: Listing,
  signal?: AbortSignal,
): Promise<CodedFile[]> {
  if (files.length === 0) return [];
  const reals = listed.map(({ real }) => real);
  const targets = [
    await reachOf(kept, signal),
    targetsOf(links),
    await usedBy(pages, reals, signal),
  ];
  const byReal = new Map(files.map((file) => [file.real, file]));
  const companionOf = companionFinder();

  async function pinOf(file: ReadFile): Promise<Pin | undefined> {
    const { path, real, within } = file;
    if (within) return { reason: 'part', by: within.path };
    if (kept.some((folder) => real.startsWith(insideOf(folder)))) return { reason: 'protected' };
    const pin = targets.map((some) => some.pinOf(real)).find(Boolean);
    if (pin || !file.status) return pin;
    const name = await companionOf(real, (one) =>
      holdSameWork(file, byReal.get(beside(real, one))),
    );
    return name === undefined ? undefined : { reason: 'companion', by: beside(path, name) };
  }

  const placed: CodedFile[] = [];
  for (const file of files) {
    throwIfAborted(signal);
    const isTransient = !file.status || isInBin(file.real);
    placed.push({ ...file, pin: await pinOf(file), isTransient });
  }
  return placed;
}
