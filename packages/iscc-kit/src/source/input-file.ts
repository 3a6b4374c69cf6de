import { platform } from '#platform';
import { invalidArgument, throwIfAborted } from '@iscc-kit/codec/check';
import { limitExceeded, type InputFile } from '@iscc-kit/registry';
import type { FileJob } from '../job.ts';
import { splitName } from './file-name.ts';
import type { Store } from './store.ts';
import { watch } from './watch.ts';

const HEAD_SIZE = 64 * 1024;

/** A store as plugins see it. */
export async function createInputFile(store: Store, job: FileJob): Promise<InputFile> {
  const { size } = store;
  const { filename, limits, onProgress } = job.settings;

  async function read(offset: number, length: number): Promise<Uint8Array> {
    for (const [name, value] of Object.entries({ offset, length })) {
      if (!Number.isInteger(value) || value < 0) throw invalidArgument(name, 'a byte count', value);
    }
    throwIfAborted(job.signal);
    const start = Math.min(offset, size);
    return store.read(start, Math.min(length, size - start));
  }

  let path: Promise<string> | undefined;
  async function copyToDisk(): Promise<string> {
    const copy = await platform.copyToDisk!(watch(store.stream(), job.signal, () => {}));
    await job.closeAtEnd(copy);
    return copy.findPath!()!;
  }

  return {
    name: filename,
    extension: splitName(filename ?? '').extension,
    size,
    head: await read(0, HEAD_SIZE),
    read,
    async bytes() {
      if (size <= limits.loadedBytes) return read(0, size);
      throw limitExceeded(`It has to be read whole and has ${size} bytes`, 'loadedBytes', limits);
    },
    stream: () =>
      watch(store.stream(), job.signal, (done) =>
        onProgress?.({ phase: 'content', done, total: size }),
      ),
    ...(!platform.copyToDisk && { blob: store.blob }),
    ...(platform.copyToDisk && {
      localPath: async () => store.findPath?.() ?? (path ??= copyToDisk()),
    }),
  };
}
