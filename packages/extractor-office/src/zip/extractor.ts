import { CONTRACT_VERSION, type Extractor } from '@iscc-kit/registry';
import { REVISION } from '../revision.ts';
import { EXTENSIONS, MEDIA_TYPES, startsAsZip } from './media-types.ts';

/** The formats that are ZIP archives: OOXML, OpenDocument (flat too) and EPUB. */
const extractor: Extractor = {
  kind: 'extractor',
  name: 'zip',
  contract: CONTRACT_VERSION,
  revision: REVISION,
  mediaTypes: MEDIA_TYPES,
  extensions: EXTENSIONS,

  async sniff(file) {
    if (!startsAsZip(file.head)) return undefined;
    const { sniffZip } = await import('./sniff.ts');
    return sniffZip(file);
  },

  async extract(file, options) {
    const { extractZip } = await import('./extract.ts');
    return extractZip(file, options);
  },
};

export default extractor;
