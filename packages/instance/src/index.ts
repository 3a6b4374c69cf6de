import type { UnitPlugin } from '@iscc-kit/registry';
import { InstanceHasher } from './iso.ts';

export { instanceCode, InstanceHasher, type InstanceCode } from './iso.ts';

const plugin: UnitPlugin<'instance'> = {
  kind: 'unit',
  name: '@iscc-kit/instance',
  contract: 1,
  unit: 'instance',
  editions: {
    async iso({ bits }) {
      const hasher = new InstanceHasher();
      return {
        update: async (bytes) => void hasher.update(bytes),
        async finish() {
          const { iscc, datahash } = hasher.code({ bits });
          return { code: iscc, fields: { datahash } };
        },
      };
    },
    async v1() {
      const { InstanceIdHasher } = await import('./v1.ts');
      const hasher = new InstanceIdHasher();
      return {
        update: async (bytes) => void hasher.update(bytes),
        async finish() {
          const { code, tophash } = hasher.code();
          return { code, fields: { tophash } };
        },
      };
    },
  },
};

export default plugin;
