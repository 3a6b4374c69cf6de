import type { UnitPlugin } from '@iscc-kit/registry';
import { cleanName, metaCode } from './iso.ts';

export { metaCode, type MetaCode, type Metadata } from './iso.ts';

const plugin: UnitPlugin<'meta'> = {
  kind: 'unit',
  name: '@iscc-kit/meta',
  contract: 1,
  unit: 'meta',
  editions: {
    async iso(input, { bits }) {
      if (!cleanName(input.name)) {
        const message = 'No Meta-Code: the name has no visible character. Give another name.';
        return { warnings: [{ code: 'NO_NAME', message }] };
      }
      const { iscc, ...fields } = metaCode(input, { bits });
      return { code: iscc, fields };
    },
    async v1({ name, description }) {
      const { metaId } = await import('./v1.ts');
      const { code, ...fields } = metaId(name, description);
      return { code, fields };
    },
  },
};

export default plugin;
