/** The pictures, recordings and files that an OOXML or OpenDocument package holds. */
import type { Part } from '@iscc-kit/registry';
import type { Archive } from './archive.ts';

const PICTURE = /\.(?:png|jpe?g|jfif|gif|bmp|tiff?|webp|avif|wdp|svg|svm|[ew]mf)$/i;
/** Previews of the document, and the file that a Mac's archiver adds for each file. */
const BY_PRODUCT = /^Thumbnails\/|^docProps\/|(?:^|\/)\._/;
const IN_FOLDER = /(?:^|\/)(?:media|embeddings|pictures)\/[^/]+$/i;

export const isPicture = (path: string) => PICTURE.test(path) && !BY_PRODUCT.test(path);

export function* partsOf(archive: Archive): Generator<Part> {
  for (const name of archive.paths()) {
    if (isPicture(name) || (IN_FOLDER.test(name) && !BY_PRODUCT.test(name)))
      yield { name, stream: () => archive.read(name) };
  }
}
