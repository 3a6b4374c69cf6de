import type { Extractor, InputFile } from './extractor.ts';
import { askType } from './guard.ts';

function byExtension({ extensions = {} }: Extractor, { extension }: InputFile) {
  return Object.hasOwn(extensions, extension) ? extensions[extension] : undefined;
}

/** The media type by content, else by name, else by a guess. `extractors` are in asking order. */
export async function detect(
  extractors: readonly Extractor[],
  file: InputFile,
): Promise<string | undefined> {
  let unreadable: string | undefined;
  for (const extractor of extractors) {
    const type = await askType(extractor, 'sniff', file);
    if (type && extractors.some(({ mediaTypes }) => mediaTypes.includes(type))) return type;
    unreadable ??= type;
  }

  // Known content beats a name, except where a plugin has only names to go by: its format may
  // be built on one that merely has a signature, as many are on ZIP.
  const named = extractors
    .filter((extractor) => !unreadable || !extractor.sniff)
    .map((extractor) => byExtension(extractor, file))
    .find(Boolean);
  if (named ?? unreadable) return named ?? unreadable;

  for (const extractor of extractors) {
    const type = await askType(extractor, 'guess', file);
    if (type) return type;
  }
  return undefined;
}
