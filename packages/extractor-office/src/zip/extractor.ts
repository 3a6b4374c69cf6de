import { CONTRACT_VERSION, type Extractor } from '@iscc-kit/registry';
import { REVISION } from '../revision.ts';
import { EXTENSIONS, MEDIA_TYPES } from './media-types.ts';

/** The formats that are ZIP archives: OOXML, OpenDocument (flat too) and EPUB. It also runs in browsers. */
const extractor: Extractor = {
  kind: 'extractor',
  name: '@iscc-kit/extractor-office/zip',
  contract: CONTRACT_VERSION,
  revision: REVISION,
  mediaTypes: MEDIA_TYPES,
  extensions: EXTENSIONS,

  async sniff(file) {
    if (String.fromCharCode(...file.head.subarray(0, 4)) !== 'PK\x03\x04') return undefined;
    const { sniffZip } = await import('./sniff.ts');
    return sniffZip(file);
  },

  async extract(file, options) {
    const { extractZip } = await import('./extract.ts');
    return extractZip(file, options);
  },
};

export default extractor;
