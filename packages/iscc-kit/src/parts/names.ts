/** Gives each part of one file a name that no other has, and that can be typed. */
import { splitName } from '../source/file-name.ts';
import { INSIDE } from './path.ts';

/** A whole number from 1 to 2^53. */
function hashOf(name: string): number {
  let [low, high] = [0x811c9dc5, 0x9e3779b9];
  for (let at = 0; at < name.length; at++) {
    low = Math.imul(low ^ name.charCodeAt(at), 0x01000193);
    high = Math.imul(high ^ (high >>> 15) ^ low, 0x85ebca6b);
  }
  return (low >>> 11) * 2 ** 32 + ((high ^ (high >>> 16)) >>> 0) + 1;
}

/** False if the table has the hash already. */
function addTo(table: Float64Array, hash: number): boolean {
  let slot = hash % table.length;
  while (table[slot] !== 0 && table[slot] !== hash) slot = (slot + 1) % table.length;
  const isNew = table[slot] === 0;
  table[slot] = hash;
  return isNew;
}

/** macOS stores "ü" as two characters, and tar often starts a name with `./`. */
export const tidy = (name: string) => name.normalize().replace(/^(?:\.?\/)+/, '');

export class Names {
  /** The names themselves would take 100 MB for a million parts. */
  #taken = new Float64Array(64);
  #count = 0;

  /** A name that comes again gets the part's number: `a (7).txt`. `filename` is without that, and without folders. */
  add(stated: string): { name: string; filename: string } {
    if (++this.#count > 0.75 * this.#taken.length) this.#grow();
    const path = tidy(stated);
    const filename = path.slice(path.lastIndexOf('/') + 1);
    let name = path.replaceAll(INSIDE, '%21/') || String(this.#count);
    const ending = filename.slice(splitName(filename).stem.length);
    while (!addTo(this.#taken, hashOf(name)))
      name = `${name.slice(0, name.length - ending.length)} (${this.#count})${ending}`;
    return { name, filename };
  }

  #grow(): void {
    const larger = new Float64Array(2 * this.#taken.length);
    for (const hash of this.#taken) if (hash !== 0) addTo(larger, hash);
    this.#taken = larger;
  }
}
