import { createThreadedDigest } from '#threaded-digest';
import { encodeUnit } from '@iscc-kit/codec';
import type { UnitPlugin } from '@iscc-kit/registry';

export { dataCode, DataHasher, type DataCode } from './iso.ts';

const plugin: UnitPlugin<'data'> = {
  kind: 'unit',
  name: '@iscc-kit/data',
  contract: 1,
  unit: 'data',
  editions: {
    async iso({ bits, threads }) {
      const digest = createThreadedDigest(threads);
      return {
        update: (bytes) => digest.update(bytes),
        finish: async () => ({ code: encodeUnit({ mainType: 'DATA' }, await digest.end(), bits) }),
      };
    },
    async v1() {
      const { DataIdHasher } = await import('./v1.ts');
      const hasher = new DataIdHasher();
      return {
        update: async (bytes) => void hasher.update(bytes),
        finish: async () => hasher.code(),
      };
    },
  },
};

export default plugin;
