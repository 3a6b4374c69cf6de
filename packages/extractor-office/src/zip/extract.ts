import type { Extraction, ExtractOptions, InputFile } from '@iscc-kit/registry';
import { Archive } from './archive.ts';
import { familyOf, type Family } from './media-types.ts';
import { readMetadata, type Document } from './metadata.ts';

const READERS: Record<Family, () => Promise<{ open(archive: Archive): Promise<Document> }>> = {
  word: () => import('./ooxml/word.ts'),
  slides: () => import('./ooxml/slides.ts'),
  sheets: () => import('./ooxml/sheets.ts'),
  odf: () => import('./odf.ts'),
  epub: () => import('./epub.ts'),
};

export async function extractZip(file: InputFile, options: ExtractOptions): Promise<Extraction> {
  if (options.mediaType.endsWith('-flat-xml')) {
    return (await import('./flat-odf.ts')).extractFlatOdf(file, options);
  }
  const archive = await Archive.open(file, options);
  const reader = await READERS[familyOf(options.mediaType)]();
  const { text, metadataParts } = await reader.open(archive);
  return { content: { mode: 'text', text }, ...(await readMetadata(archive, metadataParts)) };
}
