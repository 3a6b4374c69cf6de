import { createWarning, type MetaInput, type UnitPlugin } from '@iscc-kit/registry';
import { cleanName, metaCode } from './iso.ts';
import { cleanTitle } from './v1/clean-title.ts';

export { metaCode, type MetaCode, type Metadata } from './iso.ts';

/** `metaId` of edition `v1`, for a program that can't import `@iscc-kit/meta/v1`, such as a CommonJS bundle. */
export async function loadMetaId() {
  const { loadXxh64, metaId } = await import('./v1/meta-id.ts');
  await loadXxh64();
  return metaId;
}

const titleOf = (input: MetaInput) => (input.cleanTitle ? cleanTitle(input.name) : input.name);

const plugin: UnitPlugin<'meta'> = {
  kind: 'unit',
  name: '@iscc-kit/meta',
  contract: 1,
  unit: 'meta',
  editions: {
    async iso(input, { bits }) {
      if (!cleanName(input.name)) {
        const details = { subject: 'Meta-Code', remedy: 'Give another', option: 'name' };
        return {
          warnings: [createWarning('NO_NAME', 'The name has no visible character.', details)],
        };
      }
      const { iscc, ...fields } = metaCode({ ...input, name: titleOf(input) }, { bits });
      return { code: iscc, fields };
    },
    async v1(input) {
      const metaId = await loadMetaId();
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
