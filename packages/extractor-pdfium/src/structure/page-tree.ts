import { flawIn } from './flaw.ts';
import type { Objects } from './objects.ts';
import type { Dictionary, Value } from './syntax.ts';

/** PDFium looks no higher. */
const MOST_PARENTS = 40;

/** A page's entry, or else that of its nearest parent that has one. */
export function inherited(objects: Objects, page: Dictionary, key: string): Value | undefined {
  let node: Dictionary | undefined = page;
  for (let depth = 0; node && !node.has(key) && depth < MOST_PARENTS; depth++) {
    node = objects.dictionary(node.get('Parent'));
  }
  return node?.get(key);
}

/**
 * How many pages the tree holds, whatever its `Count` says. Undefined if it has a lost branch or a
 * loop, which may stand for any number of pages.
 */
export function countPages(objects: Objects): number | undefined {
  let count = 0;
  let isWhole = true;
  const flaw = flawIn(() => {
    const branches = new Set<Dictionary>();
    const waiting = [objects.catalog.get('Pages')];
    while (isWhole && waiting.length > 0) {
      const node = objects.dictionary(waiting.pop());
      if (!node || branches.has(node)) isWhole = false;
      else if (node.has('Kids')) {
        branches.add(node);
        for (const kid of objects.list(node.get('Kids'))) waiting.push(kid);
      } else count++;
    }
  });
  return isWhole && flaw === undefined ? count : undefined;
}
