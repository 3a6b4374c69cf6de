import { CONTRACT_VERSION, type Extractor } from '@iscc-kit/registry';
import { GZIP, TAR, typeOf, WARC, ZIP, ZIP_TYPES } from './types.ts';

const extractor: Extractor = {
  kind: 'extractor',
  name: '@iscc-kit/extractor-archive',
  contract: CONTRACT_VERSION,
  // Revision 1 stands for the time when no plugin read archives.
  revision: 2,
  mediaTypes: [...ZIP_TYPES, TAR, GZIP, WARC],
  wrapperTypes: [...ZIP_TYPES, GZIP],
  extensions: { zip: ZIP, tar: TAR, gz: GZIP, tgz: GZIP, warc: WARC },
  sniff: ({ head }) => typeOf(head),
  extract: async (file, options) => (await import('./extract.ts')).extract(file, options),
};

export default extractor;
