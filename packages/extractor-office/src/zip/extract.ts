import type { Extraction, ExtractOptions, InputFile } from '@iscc-kit/registry';
import { rulesOf } from '../profile.ts';
import { Archive } from './archive.ts';
import { familyOf, type Family } from './media-types.ts';
import { readMetadata, type Document } from './metadata.ts';

const READERS: Record<Family, () => Promise<{ open(archive: Archive): Promise<Document> }>> = {
  word: () => import('./ooxml/word.ts'),
  slides: () => import('./ooxml/slides.ts'),
  sheets: () => import('./ooxml/sheets.ts'),
  odf: () => import('./odf/package.ts'),
  epub: () => import('./epub/book.ts'),
};

/** The archive is opened anew, so that parts which are read again don't count twice toward the limits. */
function picturesOfBook(file: InputFile, options: ExtractOptions): Extraction {
  const load = () => Promise.all([import('./epub/pictures.ts'), Archive.open(file, options)]);
  return {
    async cover() {
      const [{ coverOf }, archive] = await load();
      return coverOf(archive);
    },
    async *parts() {
      const [{ partsOf }, archive] = await load();
      yield* partsOf(archive);
    },
  };
}

async function* followedBy(text: Document['text'], end: string) {
  yield* typeof text === 'string' ? [text] : text;
  yield end;
}

/** A document within the archive `outer` counts toward its limits. */
export async function extractZip(
  file: InputFile,
  options: ExtractOptions,
  outer?: Archive,
): Promise<Extraction> {
  if (options.mediaType.endsWith('-flat-xml')) {
    return (await import('./odf/flat.ts')).extractFlatOdf(file, options);
  }
  const archive = await Archive.open(file, options, outer);
  const family = familyOf(options.mediaType);
  const reader = await READERS[family]();
  const document = await reader.open(archive);
  const { text, metadataParts, warnings = [], laterWarnings, embedded, mayDiffer } = document;
  const stated = await readMetadata(archive, metadataParts);
  // They are read first, because it must be known before the text whether they could be.
  const files =
    embedded && rulesOf(options).counts('embedded files')
      ? await (await import('./embedded.ts')).embeddedText(archive, extractZip, await embedded())
      : undefined;
  return {
    content: { mode: 'text', text: files ? followedBy(text, `\n${files.text}`) : text },
    ...(files && { followsSdk: !mayDiffer && !files.mayDiffer }),
    async *parts() {
      yield* (await import('./parts.ts')).partsOf(await Archive.open(file, options));
    },
    ...(family === 'epub' && picturesOfBook(file, options)),
    metadata: stated.metadata,
    warnings: [...warnings, ...(stated.warnings ?? [])],
    laterWarnings,
    async *extras() {
      yield* (await import('./extras.ts')).zipExtras(file, options);
    },
  };
}
