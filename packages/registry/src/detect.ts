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
  const isFinal = (type: string) =>
    extractors.some((one) => one.mediaTypes.includes(type) && !one.wrapperTypes?.includes(type));
  /** A type that nobody reads, or that is only a wrapper. */
  let loose: string | undefined;
  let isWrapper = false;
  for (const extractor of extractors) {
    const type = await askType(extractor, 'sniff', file);
    if (type && isFinal(type)) return type;
    if (type === undefined || (loose !== undefined && !isWrapper)) continue;
    [loose, isWrapper] = [type, extractors.some(({ mediaTypes }) => mediaTypes.includes(type))];
  }

  // Known content beats a name, except where a plugin has only names to go by: its format may
  // be built on one that merely has a signature, as many are on ZIP.
  const named = extractors
    .filter((extractor) => !loose || !extractor.sniff)
    .map((extractor) => byExtension(extractor, file))
    .find(Boolean);
  if (named ?? loose) return named ?? loose;

  for (const extractor of extractors) {
    const type = await askType(extractor, 'guess', file);
    if (type) return type;
  }
  return undefined;
}
