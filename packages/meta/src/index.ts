import type { MetaInput, UnitPlugin } from '@iscc-kit/registry';
import { cleanName, metaCode } from './iso.ts';
import { cleanTitle } from './v1/clean-title.ts';

export { metaCode, type MetaCode, type Metadata } from './iso.ts';

const titleOf = (input: MetaInput) => (input.cleanTitle ? cleanTitle(input.name) : input.name);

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
      const { iscc, ...fields } = metaCode({ ...input, name: titleOf(input) }, { bits });
      return { code: iscc, fields };
    },
    async v1(input) {
      const { metaId } = await import('./v1.ts');
      const { code, ...fields } = metaId(titleOf(input), input.description);
      return { code, fields };
    },
    async draft(input) {
      const { generateMetaId } = await import('./draft.ts');
      const { trimInput } = await import('@iscc-kit/normalize/draft');
      const [title, extra] = [titleOf(input), input.description ?? ''];
      const code = generateMetaId(title, input.creators, extra);
      return { code, fields: { title: trimInput(title), extra: trimInput(extra) } };
    },
  },
};

export default plugin;
