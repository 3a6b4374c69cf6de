import type { UnitPlugin } from '@iscc-kit/registry';
import { mixedCode } from './iso.ts';

export { mixedCode };

const plugin: UnitPlugin<'mixed'> = {
  kind: 'unit',
  name: '@iscc-kit/mixed',
  contract: 1,
  unit: 'mixed',
  editions: {
    async iso(codes, { bits }) {
      const { iscc, parts } = mixedCode(codes, { bits });
      return { code: iscc, fields: { parts } };
    },
    async v1(codes, { partial }) {
      const { contentIdMixed } = await import('./v1.ts');
      return { code: contentIdMixed(codes, { partial }), fields: { parts: [...codes] } };
    },
  },
};

export default plugin;
