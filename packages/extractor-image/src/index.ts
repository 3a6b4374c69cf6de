import { CONTRACT_VERSION, type Extractor } from '@iscc-kit/registry';
import { mediaTypeOf, SIGNATURES } from './signatures.ts';

/** Camera files that start like a TIFF. Read as one, they would give the code of a thumbnail. */
const CAMERA_RAW = /^(?:3fr|arw|cr2|dcr|dng|erf|iiq|kdc|mef|mos|nef|nrw|pef|sr2|srf|srw)$/;

const extractor: Extractor = {
  kind: 'extractor',
  name: '@iscc-kit/extractor-image',
  contract: CONTRACT_VERSION,
  mediaTypes: Object.keys(SIGNATURES),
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
  },

  sniff({ head, extension }) {
    const type = mediaTypeOf(head);
    return type === 'image/tiff' && CAMERA_RAW.test(extension) ? undefined : type;
  },

  async extract(file, options) {
    const { extractImage } = await import('./extract.ts');
    return extractImage(file, options);
  },
};

export default extractor;
