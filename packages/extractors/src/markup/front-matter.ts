import { firstFields } from '@iscc-kit/extractor-common/field';
import type { Extraction } from '@iscc-kit/registry';
import { findFrontMatter } from './front-matter-block.ts';

type Parse = (source: string) => unknown;

async function loadYaml(): Promise<Parse> {
  // The library is CommonJS in Node, and a bundler gives such a module only its default export.
  const { default: yaml } = await import('yaml');
  // In the failsafe schema every scalar is a string, as the title 1984 is.
  return (source) => yaml.parse(source, { schema: 'failsafe', logLevel: 'error' }) as unknown;
}

const loadToml = async (): Promise<Parse> => (await import('smol-toml')).parse;

/** `markdown` has LF line ends. */
export async function splitFrontMatter(
  markdown: string,
): Promise<{ body: string } & Pick<Extraction, 'metadata' | 'warnings'>> {
  const found = findFrontMatter(markdown);
  if (!found) return { body: markdown };
  const { syntax, source, body } = found;
  const parse = await (syntax === 'toml' ? loadToml() : loadYaml());
  let fields: Record<string, unknown>;
  try {
    fields = (parse(source) ?? {}) as typeof fields;
  } catch (error) {
    // Neither library throws a TypeError for what it reads, so that would be a fault of ours.
    if (error instanceof TypeError) throw error;
    const message =
      "The front matter is not valid, so its title and description were not read. It doesn't count as text.";
    return { body, warnings: [{ code: 'METADATA_SKIPPED', message }] };
  }
  const metadata = firstFields({
    name: [fields.iscc_name, fields.title],
    description: [fields.iscc_description, fields.description],
    meta: [fields.iscc_meta],
    creator: [fields.author].flat(),
    license: [fields.iscc_license],
    acquire: [fields.iscc_acquire],
    credit: [fields.iscc_credit],
    rights: [fields.iscc_rights, fields.rights],
    keywords: [
      [fields.keywords]
        .flat()
        .filter((one) => typeof one === 'string')
        .join(', '),
    ],
  });
  return { body, metadata };
}
