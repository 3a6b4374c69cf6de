/** The container of [MS-CFB]: a file system of sectors, chained by an allocation table. */
import type { InputFile } from '@iscc-kit/registry';
import { Bytes, damaged } from './bytes.ts';

const END_OF_CHAIN = 0xfffffffe;
const NO_ENTRY = 0xffffffff;
const ENTRY_SIZE = 128;
const [FOLDER, STREAM] = [1, 2];
const MINI_SECTOR = 64;
const MINI_CUTOFF = 4096;
const TABLE_SECTORS_IN_HEADER = 109;

/** The streams of a folder, by lower-case name. Embedded objects and attachments lie in deeper ones. */
export interface CompoundFile {
  has(name: string): boolean;
  read(name: string): Promise<Bytes>;
  folders(): Map<string, CompoundFile>;
}

/** Follows a chain to its end, or for `count` links. */
async function chain(first: number, next: (id: number) => number | Promise<number>, count = NaN) {
  const ids = new Set<number>();
  for (let id = first; id !== END_OF_CHAIN && count !== 0; id = await next(id)) {
    if (ids.has(id)) throw damaged('its sectors form a loop');
    if (ids.add(id).size === count) break;
  }
  if (ids.size < count) throw damaged('a stream ends early');
  return [...ids];
}

class Sectors {
  readonly #file: InputFile;
  readonly #header: Bytes;
  readonly #size: number;
  readonly #tables = new Map<number, Bytes>();
  readonly #tableIds: number[] = [];
  #moreTableIds: number;

  constructor(file: InputFile, header: Bytes) {
    const shift = header.u16(30);
    if (shift !== 9 && shift !== 12) throw damaged('its sector size is invalid');
    this.#file = file;
    this.#header = header;
    this.#size = 2 ** shift;
    this.#moreTableIds = header.u32(68);
  }

  async #sector(id: number) {
    const start = (id + 1) * this.#size;
    if (start >= this.#file.size) throw damaged('a sector lies past the end of the file');
    return new Bytes(await this.#file.read(start, this.#size));
  }

  async #tableId(index: number) {
    if (index < TABLE_SECTORS_IN_HEADER) return this.#header.u32(76 + 4 * index);
    for (;;) {
      const id = this.#tableIds[index - TABLE_SECTORS_IN_HEADER];
      if (id !== undefined) return id;
      const list = await this.#sector(this.#moreTableIds);
      for (let at = 0; at < this.#size - 4; at += 4) this.#tableIds.push(list.u32(at));
      this.#moreTableIds = list.u32(this.#size - 4);
    }
  }

  async #next(id: number) {
    if (id * this.#size >= this.#file.size) throw damaged('a sector lies past the end of the file');
    const index = Math.floor((id * 4) / this.#size);
    const table = this.#tables.get(index) ?? (await this.#sector(await this.#tableId(index)));
    this.#tables.set(index, table);
    return table.u32((id * 4) % this.#size);
  }

  /** The first `length` bytes of a chain, or all of it. */
  async read(first: number, length?: number): Promise<Bytes> {
    const count = Math.ceil((length ?? NaN) / this.#size);
    const ids = await chain(first, (id) => this.#next(id), count);
    const data = new Uint8Array(length ?? ids.length * this.#size);
    for (let from = 0, to = 1; from < ids.length; from = to++) {
      const id = ids[from] ?? 0;
      while (ids[to] === id + to - from) to++;
      const wanted = Math.min(to * this.#size, data.length) - from * this.#size;
      const run = await this.#file.read((id + 1) * this.#size, wanted);
      if (run.length < wanted) throw damaged('a sector lies past the end of the file');
      data.set(run, from * this.#size);
    }
    return new Bytes(data);
  }
}

/** The entries of one type in a folder, by lower-case name. */
function entriesIn(directory: Bytes, folder: Bytes, type: number): Map<string, Bytes> {
  const entries = new Map<string, Bytes>();
  // A Set visits what is added on the way, and each entry once, however the tree is tangled.
  const ids = new Set([folder.u32(76)]);
  for (const id of ids) {
    if (id === NO_ENTRY) continue;
    const entry = directory.slice(id * ENTRY_SIZE, ENTRY_SIZE);
    const [name = ''] = entry.slice(0, 64).text(true).split('\0');
    if (entry.u8(66) === type) entries.set(name.toLowerCase(), entry);
    ids.add(entry.u32(68)).add(entry.u32(72));
  }
  return entries;
}

export async function openCompound(file: InputFile): Promise<CompoundFile> {
  const header = new Bytes(file.head).slice(0, 512);
  const sectors = new Sectors(file, header);
  const directory = await sectors.read(header.u32(48));

  let small: { table: Bytes; store: Bytes } | undefined;

  async function readSmall(first: number, length: number) {
    const { table, store } = (small ??= {
      table: await sectors.read(header.u32(60)),
      store: await sectors.read(directory.u32(116), directory.u32(120)),
    });
    const ids = await chain(first, (id) => table.u32(id * 4), Math.ceil(length / MINI_SECTOR));
    const data = new Uint8Array(length);
    for (const [index, id] of ids.entries()) {
      const at = index * MINI_SECTOR;
      data.set(store.slice(id * MINI_SECTOR, Math.min(MINI_SECTOR, length - at)).data, at);
    }
    return new Bytes(data);
  }

  function open(folder: Bytes): CompoundFile {
    const streams = entriesIn(directory, folder, STREAM);
    return {
      has: (name) => streams.has(name),
      async read(name) {
        const entry = streams.get(name);
        if (!entry) throw damaged(`it has no stream "${name}"`);
        const [first, length] = [entry.u32(116), entry.u32(120)];
        return length < MINI_CUTOFF ? readSmall(first, length) : sectors.read(first, length);
      },
      folders: () =>
        new Map([...entriesIn(directory, folder, FOLDER)].map(([name, one]) => [name, open(one)])),
    };
  }
  // The first entry is the top folder.
  return open(directory);
}
