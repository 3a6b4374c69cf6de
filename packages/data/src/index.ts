import type { UnitPlugin } from '@iscc-kit/registry';
import { DataHasher } from './iso.ts';

export { dataCode, DataHasher, type DataCode } from './iso.ts';

const plugin: UnitPlugin<'data'> = {
  kind: 'unit',
  name: '@iscc-kit/data',
  contract: 1,
  unit: 'data',
  editions: {
    async iso({ bits }) {
      const hasher = new DataHasher();
      return {
        update: (bytes) => hasher.update(bytes),
        finish: () => ({ code: hasher.code({ bits }).iscc }),
      };
    },
    async v1() {
      const { DataIdHasher } = await import('./v1.ts');
      const hasher = new DataIdHasher();
      return { update: (bytes) => hasher.update(bytes), finish: () => hasher.code() };
    },
  },
};

export default plugin;
