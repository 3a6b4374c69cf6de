/** Files that belong together by their stem, as a photo does with its film, its raw file or its XMP. */
import { basename, dirname } from 'node:path';
import { SIDECAR_SUFFIX } from '@iscc-kit/batch/internal/paths';
import { entriesOf, folded } from './entries.ts';

/** `film.en.srt` has the stems `film` and `film.en`, and is one itself. Its own stem is the last but one. */
function stemsOf(name: string): { own: string; all: string[] } {
  const whole = folded(name);
  const shorter = [...whole.matchAll(/(?!^)\./g)].map(({ index }) => whole.slice(0, index));
  return { own: shorter.at(-1) ?? whole, all: [...shorter, whole] };
}

/** The names in one folder, by their stems. */
class Siblings {
  readonly #byOwn = new Map<string, string[]>();
  readonly #byAny = new Map<string, string[]>();

  add(name: string): void {
    const { own, all } = stemsOf(name);
    if (!this.#byOwn.get(own)?.push(name)) this.#byOwn.set(own, [name]);
    for (const stem of all) if (!this.#byAny.get(stem)?.push(name)) this.#byAny.set(stem, [name]);
  }

  /** Those that go on from this name's stem, and those from whose stem it goes on. */
  *of(name: string): Generator<string> {
    const { own, all } = stemsOf(name);
    yield* this.#byAny.get(own) ?? [];
    for (const stem of all) yield* this.#byOwn.get(stem) ?? [];
  }
}

async function siblingsIn(folder: string): Promise<Siblings> {
  const siblings = new Siblings();
  for (const { name, isFolder } of await entriesOf(folder))
    if (!isFolder && !name.endsWith(SIDECAR_SUFFIX)) siblings.add(name);
  return siblings;
}

/**
 * Gives a function that finds the name of a file's companion. Any file of its stem is one, unless `isSameWork` says
 * that it only holds the same work, as an MP3 beside its FLAC does. It is quickest on files in the order of a walk.
 */
export function companionFinder() {
  const open = new Map<string, Siblings>();
  return async (real: string, isSameWork: (name: string) => boolean) => {
    const [folder, own] = [dirname(real), basename(real)];
    if (!open.has(folder)) {
      for (const other of open.keys()) if (!folder.startsWith(other)) open.delete(other);
      open.set(folder, await siblingsIn(folder));
    }
    for (const name of open.get(folder)!.of(own))
      if (name !== own && !isSameWork(name)) return name;
    return undefined;
  };
}
