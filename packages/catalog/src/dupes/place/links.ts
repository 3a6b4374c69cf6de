/** What symbolic links lead to. */
import { dirname } from 'node:path';
import { isKind, realPath, insideOf } from '@iscc-kit/batch/internal/paths';
import { throwIfAborted } from '@iscc-kit/codec/check';
import type { Pin } from '../../match/groups/coded-file.ts';
import { entriesOf, folded } from './entries.ts';

/** Real paths of files and folders, each with the pin for all that is at or below it. */
export class Targets {
  readonly #pins = new Map<string, Pin>();

  add(real: string, pin: Pin): void {
    if (!this.#pins.has(folded(real))) this.#pins.set(folded(real), pin);
  }

  pinOf(real: string): Pin | undefined {
    if (this.#pins.size === 0) return undefined;
    for (let path = folded(real); ; path = dirname(path)) {
      const pin = this.#pins.get(path);
      if (pin || path === dirname(path)) return pin;
    }
  }
}

/** A link to a folder above it is a way back up, and would hold every file in its place. */
export function targetsOf(links: readonly string[]): Targets {
  const targets = new Targets();
  for (const link of links) {
    const real = realPath(link);
    const leadsUp = insideOf(realPath(dirname(link))).startsWith(insideOf(real));
    if (!leadsUp) targets.add(real, { reason: 'link target', by: link });
  }
  return targets;
}

/** All that some folders reach through links, and through the links there. No pattern excludes any. */
export async function reachOf(folders: readonly string[], signal?: AbortSignal): Promise<Targets> {
  const targets = new Targets();
  const visited = new Set<string>();
  const waiting = folders.map(realPath);
  for (const folder of waiting) {
    if (visited.has(folder)) continue;
    visited.add(folder);
    throwIfAborted(signal);
    for (const { name, isFolder, isLink } of await entriesOf(folder)) {
      const path = insideOf(folder) + name;
      if (isFolder) waiting.push(path);
      if (!isLink) continue;
      const real = realPath(path);
      targets.add(real, { reason: 'protected', by: path });
      // The root has all other targets below it already, so nothing is left to find.
      if (real === dirname(real)) return targets;
      if (isKind(real, 'isDirectory')) waiting.push(real);
    }
  }
  return targets;
}
