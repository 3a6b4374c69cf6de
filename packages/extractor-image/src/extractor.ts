import { CONTRACT_VERSION, type Extractor } from '@iscc-kit/registry';
import type { PictureReader } from './picture.ts';
import { MEDIA_TYPES, mediaTypeOf, SVG } from './signatures.ts';

/** Camera files that start like a TIFF. Read as one, they would give the code of a thumbnail. */
const CAMERA_RAW = /^(?:3fr|arw|cr2|dcr|dng|erf|iiq|kdc|mef|mos|nef|nrw|pef|sr2|srf|srw)$/;
const DOCUMENT = /^(?:x?html?|md|markdown)$/;

/** An extractor that detects images and reads their metadata, and leaves the pixels to `read`. */
export const createImageExtractor = (name: string, read: PictureReader): Extractor => ({
  kind: 'extractor',
  name,
  contract: CONTRACT_VERSION,
  mediaTypes: MEDIA_TYPES,
  extensions: {
    jpg: 'image/jpeg',
    jpeg: 'image/jpeg',
    jpe: 'image/jpeg',
    jfif: 'image/jpeg',
    png: 'image/png',
    gif: 'image/gif',
    webp: 'image/webp',
    tif: 'image/tiff',
    tiff: 'image/tiff',
    avif: 'image/avif',
    heic: 'image/heic',
    heif: 'image/heic',
    hif: 'image/heic',
    bmp: 'image/bmp',
    psd: 'image/vnd.adobe.photoshop',
    psb: 'image/vnd.adobe.photoshop',
    svg: SVG,
  },

  sniff({ head, extension }) {
    const type = mediaTypeOf(head);
    // A page or a README may well open with an inline drawing.
    if (type === SVG && DOCUMENT.test(extension)) return undefined;
    return type === 'image/tiff' && CAMERA_RAW.test(extension) ? undefined : type;
  },

  async extract(file, options) {
    const { extractImage } = await import('./extract.ts');
    return extractImage(file, options, read);
  },
});
