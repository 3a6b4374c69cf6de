import { limitExceeded, type ExtractOptions, type InputFile } from '@iscc-kit/registry';
import { memoryFile } from '../memory-file.ts';
import { damaged } from './damaged.ts';
import { listEntries, type Entry } from '@iscc-kit/extractor-common/internal/zip/directory';
import { checkReadable, unpack } from '@iscc-kit/extractor-common/internal/zip/unpack';

/** OOXML ignores the case of names, and so do the file systems that many books are made on. */
export const looseName = (name: string) => percentDecoded(name).normalize().toLowerCase();

export function percentDecoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** The path that `reference`, a relative URL, names from the part at `base`. */
export function resolvePath(base: string, reference: string): string {
  const path = reference.replaceAll('\\', '/');
  const segments = path.startsWith('/') ? [] : base.split('/').slice(0, -1);
  for (const segment of path.split('/')) {
    if (segment === '..') segments.pop();
    else if (segment !== '.' && segment !== '') segments.push(segment);
  }
  return segments.join('/');
}

export const baseName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** What reading a document's XML needs, whether or not that is in an archive. */
export type Parts = Pick<Archive, 'options' | 'read' | 'spend'>;

/** The parts of a ZIP archive by path, under the limits for archives. */
export class Archive {
  readonly options: ExtractOptions;
  /** How many archives this one lies within. */
  readonly depth: number;
  readonly #file: InputFile;
  readonly #byName = new Map<string, Entry>();
  readonly #byLooseName = new Map<string, Entry>();
  /** An archive within another counts toward the same limits. */
  readonly #used: { bytes: number; entries: number };

  private constructor(file: InputFile, options: ExtractOptions, outer?: Archive) {
    this.#file = file;
    this.options = options;
    this.depth = outer ? outer.depth + 1 : 0;
    this.#used = outer ? outer.#used : { bytes: 0, entries: 0 };
  }

  static async open(file: InputFile, options: ExtractOptions, outer?: Archive): Promise<Archive> {
    const { limits } = options;
    const archive = new Archive(file, options, outer);
    for await (const entries of listEntries(file)) {
      const count = (archive.#used.entries += entries.length);
      if (count > limits.archiveEntries) {
        throw limitExceeded(`The archive has at least ${count} entries`, 'archiveEntries', limits);
      }
      for (const entry of entries) {
        archive.#byName.set(entry.name, entry);
        archive.#byLooseName.set(looseName(entry.name), entry);
      }
    }
    return archive;
  }

  /** In the archive's order. */
  paths(): string[] {
    return [...this.#byName.keys()];
  }

  has(path: string): boolean {
    return this.#find(path) !== undefined;
  }

  /** Fails now for parts that would fail later by being absent, encrypted or too large in all. */
  expect(paths: readonly string[]): void {
    this.#checkRoom(paths.reduce((size, path) => size + this.#entry(path).size, 0));
  }

  /** Counts toward `expandedBytes`. Text that a document repeats by reference counts as well. */
  spend(size: number): void {
    this.#checkRoom(size);
    this.#used.bytes += size;
  }

  async *read(part: string | Entry): AsyncGenerator<Uint8Array> {
    const entry = this.#entry(part);
    this.spend(entry.size);
    for await (const piece of unpack(this.#file, entry)) {
      this.options.signal.throwIfAborted();
      yield piece;
    }
  }

  /** A part as a file in memory, for a reader that seeks. */
  async load(path: string): Promise<InputFile> {
    return memoryFile(await this.bytes(path));
  }

  async bytes(part: string | Entry): Promise<Uint8Array> {
    const { limits } = this.options;
    const { name, size } = this.#entry(part);
    if (size > limits.loadedBytes) {
      throw limitExceeded(`The part ${name} has ${size} bytes`, 'loadedBytes', limits);
    }
    this.#checkRoom(size);
    const bytes = new Uint8Array(size);
    let at = 0;
    for await (const piece of this.read(part)) {
      bytes.set(piece, at);
      at += piece.length;
    }
    return bytes;
  }

  #find(path: string): Entry | undefined {
    return (
      this.#byName.get(percentDecoded(path)) ??
      this.#byName.get(path) ??
      this.#byLooseName.get(looseName(path))
    );
  }

  #entry(part: string | Entry): Entry {
    if (typeof part !== 'string') return part;
    const entry = this.#find(part);
    if (!entry) throw damaged(`its part ${part} is missing`);
    checkReadable(entry);
    return entry;
  }

  #checkRoom(size: number): void {
    const { limits } = this.options;
    const total = this.#used.bytes + size;
    if (total <= limits.expandedBytes) return;
    throw limitExceeded(`The document expands to at least ${total} bytes`, 'expandedBytes', limits);
  }
}
