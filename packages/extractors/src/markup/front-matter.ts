import { firstFields } from '@iscc-kit/normalize/field';
import type { Extraction } from '@iscc-kit/registry';

/** Dashes are also a rule in Markdown, so the first line that is no comment must have a key. */
const YAML =
  /^---[ \t]*\n((?:[ \t]*(?:#.*)?\n)*["']?[\p{L}_][\p{L}\d_ .-]*["']?:\s[^]*?)^(?:---|\.\.\.)[ \t]*$/muy;
const TOML = /^\+\+\+[ \t]*\n([^]*?)^\+\+\+[ \t]*$/my;

async function parseYaml(source: string): Promise<unknown> {
  // In the failsafe schema every scalar is a string, as the title 1984 is.
  return (await import('yaml')).parse(source, { schema: 'failsafe', logLevel: 'error' });
}

const parseToml = async (source: string): Promise<unknown> =>
  (await import('smol-toml')).parse(source);

/** `markdown` has LF line ends. */
export async function splitFrontMatter(
  markdown: string,
): Promise<{ body: string } & Pick<Extraction, 'metadata' | 'warnings'>> {
  const text = markdown.replace(/^\n+/, '');
  const [pattern, parse] = text.startsWith('+') ? [TOML, parseToml] : [YAML, parseYaml];
  pattern.lastIndex = 0;
  const [block, source = ''] = pattern.exec(text) ?? [];
  if (!block) return { body: text };
  const body = text.slice(block.length);
  try {
    const fields = (await parse(source)) as Record<string, unknown>;
    const metadata = firstFields({
      name: [fields.iscc_name, fields.title],
      description: [fields.iscc_description, fields.description],
      meta: [fields.iscc_meta],
      creator: [fields.author].flat(),
    });
    return { body, metadata };
  } catch {
    const message =
      "The front matter is not valid, so its title and description were not read. It doesn't count as text.";
    return { body, warnings: [{ code: 'METADATA_SKIPPED', message }] };
  }
}
