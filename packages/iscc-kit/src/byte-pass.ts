/** Data and Instance, from one pass over the bytes. */
import type { ByteHasher } from '@iscc-kit/registry';
import type { Units } from './assemble.ts';
import type { FileJob } from './job.ts';
import type { Store } from './source/store.ts';
import { watch } from './source/watch.ts';
import { leftOut, whyNoGenerator } from './units.ts';

type ByteUnit = 'data' | 'instance';

async function startHasher(job: FileJob, unit: ByteUnit): Promise<ByteHasher> {
  const generator = job.registry.generator(unit, job.settings.edition);
  if (generator) return generator(job.unitOptions);
  return { async update() {}, finish: async () => leftOut(whyNoGenerator(job, unit)) };
}

/** Loads the hashers, and gives the function that runs the pass. */
export async function prepareBytePass(job: FileJob, wanted: readonly ByteUnit[]) {
  const hashers = new Map<ByteUnit, ByteHasher>();
  for (const unit of wanted) hashers.set(unit, await startHasher(job, unit));

  return async (input: Store | AsyncIterable<Uint8Array>) => {
    const [pieces, total] = Symbol.asyncIterator in input ? [input] : [input.stream(), input.size];
    const report = (done: number) => job.settings.onProgress?.({ phase: 'bytes', done, total });
    let filesize = 0;
    for await (const piece of watch(pieces, job.signal, report)) {
      for (const hasher of hashers.values()) await hasher.update(piece);
      filesize += piece.length;
    }
    const units: Units = {};
    for (const [unit, hasher] of hashers) units[unit] = await hasher.finish();
    return { units, filesize };
  };
}
