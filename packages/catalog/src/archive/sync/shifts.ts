/** Rows and pictures are named by their place, which shifts when one is put in or taken out. What a user gave a part follows its bytes. */
import { dropped, emptyDossier, entryIn, fileOf, type Key } from '../dossier.ts';
import type { Entry, Item } from '../entry.ts';
import { hasGiven } from '../given/given.ts';
import { keepGiven } from '../given/keep.ts';
import { dossiersNear } from '../hashing.ts';
import { now, revise } from '../revise.ts';
import { haveSameBytes } from '../same-bytes.ts';
import { scanParts } from '../scan.ts';
import type { StoreAccess } from '../store-contract.ts';
import type { SyncEvent } from './events.ts';

const hashOf = ({ datahash, tophash }: Entry) => datahash ?? tophash;

export class Shifts {
  readonly #file: Key;
  /** The parts that had given fields before this reading, by their path. */
  readonly #given: Map<string, Entry>;
  /** What was read at those paths, and the first other part that was read with each one's hash. */
  readonly #atPath = new Map<string, Entry>();
  readonly #withHash: Map<string | undefined, Entry | undefined>;

  private constructor(file: Key, given: Entry[]) {
    this.#file = file;
    this.#given = new Map(given.map((entry) => [entry.path, entry]));
    this.#withHash = new Map(given.map((entry) => [hashOf(entry), undefined]));
  }

  static async before(store: StoreAccess, file: Key): Promise<Shifts> {
    const given = [];
    for await (const dossier of scanParts(store, file.path, file.edition)) {
      const entry = entryIn(dossier);
      if (entry && hasGiven(entry)) given.push(entry);
    }
    return new Shifts(file, given);
  }

  note(item: Item): void {
    if (item.error) return;
    const [earlier, hash] = [this.#given.get(item.path), hashOf(item)];
    if (earlier && haveSameBytes(earlier, item)) return void this.#given.delete(item.path);
    if (earlier) this.#atPath.set(item.path, item);
    if (this.#withHash.has(hash) && !this.#withHash.get(hash)) this.#withHash.set(hash, item);
  }

  /** Whether a part's bytes were those of another part of the file. If not, it is taken as edited. */
  async #cameFromElsewhere(store: StoreAccess, part: Entry): Promise<boolean> {
    return (await dossiersNear(store, part)).some(
      (other) =>
        other.path !== part.path &&
        fileOf(other) === this.#file.path &&
        [entryIn(other), other.history.at(-1)?.entry].some(
          (one) => one && haveSameBytes(one, part),
        ),
    );
  }

  /** Call it once all parts are stored, each with the fields that its path had. */
  async *follow(store: StoreAccess): AsyncGenerator<SyncEvent> {
    const displaced = [];
    for (const earlier of this.#given.values()) {
      const [successor, home] = [
        this.#atPath.get(earlier.path),
        this.#withHash.get(hashOf(earlier)),
      ];
      this.#withHash.delete(hashOf(earlier));
      if (home ?? (successor && (await this.#cameFromElsewhere(store, successor))))
        displaced.push({ earlier, successor, home });
    }
    // All leave before any arrives, since two may swap places.
    for (const { earlier, successor } of displaced)
      await revise(store, [earlier], (one) =>
        successor ? { ...one, current: successor } : dropped(one, now()),
      );
    for (const { earlier, home } of displaced) {
      if (!home) {
        const reason =
          'Another part has taken its place, so its given fields are now in its history.';
        yield { status: 'kept', path: earlier.path, reason };
        continue;
      }
      const item = keepGiven({ ...emptyDossier(earlier), current: earlier }, home) as Entry;
      await revise(store, [home], (one) => ({ ...one, current: item }));
      yield { status: 'moved', path: home.path, from: earlier.path, item };
    }
  }
}
