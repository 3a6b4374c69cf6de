/** Dossiers that wait for their transaction, in pages. Past a few megabytes they wait on disk. */
import { randomUUID } from 'node:crypto';
import { open, rm, type FileHandle } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { IsccError } from '@iscc-kit/codec';
import { messageOf } from '@iscc-kit/codec/check';
import { fromLine, type Dossier, type Line } from './dossier.ts';
import { toJson } from './rows.ts';

export const PAGE_SIZE = 500;
const PAGE_CHARACTERS = 2 ** 23;
const IN_MEMORY = 2 ** 23;

export class Pages {
  /** A page's bytes, or their number if they are on disk. */
  readonly #pages: (Buffer | number)[] = [];
  #lines: string[] = [];
  #characters = 0;
  #bytes = 0;
  #file?: { handle: FileHandle; path: string };

  get count(): number {
    return this.#pages.length + Number(this.#lines.length > 0);
  }

  async add(dossier: Dossier): Promise<void> {
    const line = toJson(dossier);
    this.#lines.push(line);
    this.#characters += line.length;
    if (this.#lines.length < PAGE_SIZE && this.#characters < PAGE_CHARACTERS) return;
    const page = Buffer.from(`[${this.#lines.join()}]`);
    [this.#lines, this.#characters] = [[], 0];
    this.#bytes += page.length;
    if (this.#bytes > IN_MEMORY) await this.#write(page);
    this.#pages.push(this.#bytes > IN_MEMORY ? page.length : page);
  }

  async #write(page: Buffer): Promise<void> {
    try {
      if (!this.#file) {
        const path = join(tmpdir(), `iscc-${randomUUID()}`);
        this.#file = { handle: await open(path, 'ax+', 0o600), path };
        // Without a name it goes with the process, however that ends.
        await rm(path).catch(() => {});
      }
      await this.#file.handle.appendFile(page);
    } catch (cause) {
      throw new IsccError(
        'FILE_UNWRITABLE',
        `A temporary file can't be written in ${tmpdir()}: ${messageOf(cause)}`,
        { cause },
      );
    }
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Dossier[], void, void> {
    const parse = (json: string) => (JSON.parse(json) as Line[]).map(fromLine);
    let position = 0;
    for (const page of this.#pages) {
      if (typeof page !== 'number') yield parse(page.toString());
      else {
        const { buffer } = await this.#file!.handle.read(Buffer.alloc(page), 0, page, position);
        position += page;
        yield parse(buffer.toString());
      }
    }
    if (this.#lines.length > 0) yield parse(`[${this.#lines.join()}]`);
  }

  async close(): Promise<void> {
    await this.#file?.handle.close();
    if (this.#file) await rm(this.#file.path, { force: true });
  }
}

export async function withPages<T>(use: (pages: Pages) => Promise<T>): Promise<T> {
  const pages = new Pages();
  try {
    return await use(pages);
  } finally {
    await pages.close();
  }
}
