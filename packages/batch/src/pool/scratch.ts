import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const REMOVAL = { recursive: true, force: true, maxRetries: 3 };

/** A pool's temporary folder. A killed worker can't remove its own files, so they go here too. */
export class Scratch {
  #folder?: string;
  #count = 0;

  /** Made on first use, and again if a cleaner has removed it. */
  get folder(): string {
    this.#folder ??= mkdtempSync(resolve(tmpdir(), 'iscc-'));
    mkdirSync(this.#folder, { recursive: true, mode: 0o700 });
    return this.#folder;
  }

  /** A path that nothing has yet. */
  newPath(name: string): string {
    return join(this.folder, `${++this.#count}-${name}`);
  }

  /** What can't be removed now goes with the whole folder. */
  async remove(path: string): Promise<void> {
    await rm(path, REMOVAL).catch(() => {});
  }

  removeAll(): void {
    if (this.#folder) rmSync(this.#folder, REMOVAL);
  }
}
