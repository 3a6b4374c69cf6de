import type { Extraction, ExtractOptions, InputFile } from '@iscc-kit/registry';
import { Unread } from '../unread.ts';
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

const GATHERERS: Record<
  Family,
  () => Promise<{ gather(archive: Archive, unread: Unread): Promise<void> }>
> = {
  word: () => import('./ooxml/extras.ts'),
  slides: () => import('./ooxml/extras.ts'),
  sheets: () => import('./ooxml/extras.ts'),
  odf: () => import('./odf/extras.ts'),
  epub: () => import('./epub/extras.ts'),
};

/** The archive is opened anew, so that parts which are read again don't count twice toward the limits. */
async function* extrasOf(file: InputFile, options: ExtractOptions) {
  const unread = new Unread(options.limits);
  const gatherer = await GATHERERS[familyOf(options.mediaType)]();
  await gatherer.gather(await Archive.open(file, options), unread);
  yield* unread.list();
}

export async function extractZip(file: InputFile, options: ExtractOptions): Promise<Extraction> {
  if (options.mediaType.endsWith('-flat-xml')) {
    return (await import('./odf/flat.ts')).extractFlatOdf(file, options);
  }
  const archive = await Archive.open(file, options);
  const reader = await READERS[familyOf(options.mediaType)]();
  const { text, metadataParts, warnings = [] } = await reader.open(archive);
  const stated = await readMetadata(archive, metadataParts);
  return {
    content: { mode: 'text', text },
    metadata: stated.metadata,
    warnings: [...warnings, ...(stated.warnings ?? [])],
    extras: () => extrasOf(file, options),
  };
}
