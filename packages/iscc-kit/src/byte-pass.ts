/** Data and Instance, from one pass over the bytes. */
import type { ByteHasher } from '@iscc-kit/registry';
import type { Job } from './job.ts';
import type { Store } from './source/store.ts';
import { watch } from './source/watch.ts';
import { leftOut, whyNoGenerator } from './units.ts';

async function startHasher(job: Job, unit: 'data' | 'instance'): Promise<ByteHasher> {
  const generator = job.registry.generator(unit, job.settings.edition);
  if (generator) return generator(job.unitOptions);
  return { async update() {}, finish: async () => leftOut(whyNoGenerator(job, unit)) };
}

/** Loads the hashers, and gives the function that runs the pass. */
export async function prepareBytePass(job: Job) {
  const data = await startHasher(job, 'data');
  const instance = await startHasher(job, 'instance');

  return async (input: Store | AsyncIterable<Uint8Array>) => {
    const [pieces, total] = Symbol.asyncIterator in input ? [input] : [input.stream(), input.size];
    const report = (done: number) => job.settings.onProgress?.({ phase: 'bytes', done, total });
    let filesize = 0;
    for await (const piece of watch(pieces, job.signal, report)) {
      await data.update(piece);
      await instance.update(piece);
      filesize += piece.length;
    }
    return { data: await data.finish(), instance: await instance.finish(), filesize };
  };
}
