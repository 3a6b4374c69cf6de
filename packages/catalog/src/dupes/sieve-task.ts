/**
 * A task for a pool that compares the bytes of many files in one call, since a call costs more than reading a small
 * file. Nothing is decoded here. It never says that two files are equal unless it has read all of both.
 */
import { createHash } from 'node:crypto';
import { closeSync, constants, openSync, readSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import type { Task } from '@iscc-kit/batch';
import { toFsPath } from '@iscc-kit/batch/internal/paths';
import type { Kit } from 'iscc-kit';
import { codesIn, type CodedFile } from '../match/groups/coded-file.ts';
import { sharing } from './sharing.ts';

/** Of each end of a file. */
const SAMPLE_BYTES = 512;
/** Reading this much takes about as long as opening a file again, so a pair of such files isn't sampled first. */
const QUICKLY_READ = 2 ** 16;
/** Larger files are worth a call of their own, and a place in the cache. */
const LARGEST_HERE = 2 ** 20;
/** The longest that the worker goes without showing the pool that it is alive, give or take a file. */
const TURN_MILLISECONDS = 50;

/** It is empty for a file whose bytes no other has. */
export type Finding = Partial<Pick<CodedFile, 'facts' | 'hash'>>;

interface SizedFile {
  readonly real: string;
  readonly size: number;
}

interface Order {
  /** Each has files of one size. */
  readonly groups?: readonly (readonly SizedFile[])[];
  readonly wantsCodes?: boolean;
  readonly signal?: AbortSignal;
}

/** Undefined for a file that can't be read or has another size by now. Hashing it then gives the reason. */
function readEnds({ real, size }: SizedFile, buffer: Buffer, most: number): Buffer | undefined {
  let file;
  try {
    // It may have become a pipe, which would block.
    file = openSync(toFsPath(real), constants.O_RDONLY | constants.O_NONBLOCK);
    const length = Math.min(size, most);
    const front = size > most ? readSync(file, buffer, 0, most / 2, 0) : 0;
    // One more byte is asked for, to see the end.
    const rest = readSync(file, buffer, front, length - front + 1, size - length + front);
    return front + rest === length ? buffer.subarray(0, length) : undefined;
  } catch {
    return undefined;
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

class Sieve {
  readonly findings = new Map<SizedFile, Finding>();
  /** Absent if no codes are wanted. */
  readonly #kit?: Kit;
  readonly #buffers = [Buffer.allocUnsafe(LARGEST_HERE + 1), Buffer.allocUnsafe(LARGEST_HERE + 1)];
  #turnEnd = Date.now() + TURN_MILLISECONDS;

  constructor(kit?: Kit) {
    this.#kit = kit;
  }

  async #giveWay(): Promise<void> {
    await setImmediate();
    this.#turnEnd = Date.now() + TURN_MILLISECONDS;
  }

  /** For files of one size. */
  async sift(files: readonly SizedFile[]): Promise<void> {
    if (files.length === 2 && files[0]!.size <= QUICKLY_READ) return this.#compare(files);
    const samples = new Map<SizedFile, string>();
    for (const file of files) {
      if (Date.now() > this.#turnEnd) await this.#giveWay();
      const sample = readEnds(file, this.#buffers[0]!, 2 * SAMPLE_BYTES);
      if (!sample) continue;
      samples.set(file, sample.toString('latin1'));
      this.findings.set(file, {});
    }
    for (const alike of sharing([...samples.keys()], (file) => samples.get(file))) {
      for (const file of alike) this.findings.delete(file);
      if (alike[0]!.size <= LARGEST_HERE) await this.#compare(alike);
    }
  }

  /** Those with the bytes of the first share its finding. Any others are told apart by their hashes. */
  async #compare(files: readonly SizedFile[]): Promise<void> {
    let first: { bytes: Buffer; finding: Finding } | undefined;
    for (const file of files) {
      if (Date.now() > this.#turnEnd) await this.#giveWay();
      const bytes = readEnds(file, this.#buffers[first ? 1 : 0]!, LARGEST_HERE);
      if (!bytes) continue;
      let finding: Finding;
      if (first?.bytes.equals(bytes)) finding = first.finding;
      else if (first && files.length === 2) finding = {};
      else if (this.#kit) finding = codesIn(await this.#kit.sum(bytes, { wide: true, threads: 1 }));
      else {
        const hash = first ? createHash('sha256').update(bytes).digest('hex') : `as ${file.real}`;
        finding = { facts: { units: [], filesize: bytes.length }, hash };
      }
      first ??= { bytes, finding };
      this.findings.set(file, finding);
    }
  }
}

/** It gives the findings by real path. Its source is not read. */
const sieveTask: Task<Order, [string, Finding][]> = {
  name: 'sieve',
  // A CommonJS bundle has no `import.meta`, and gives this task to `serve` itself.
  module: import.meta.url,
  async run(kit, _source, { groups = [], wantsCodes }) {
    const sieve = new Sieve(wantsCodes ? kit : undefined);
    for (const files of groups) await sieve.sift(files);
    return [...sieve.findings].map(([{ real }, finding]) => [real, finding]);
  },
};

export default sieveTask;
