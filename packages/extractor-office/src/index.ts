import { CONTRACT_VERSION, type Extractor } from '@iscc-kit/registry';
import { invalidArgument } from '@iscc-kit/codec/check';
import { legacy } from './legacy/extractor.ts';
import { REVISION } from './revision.ts';
import { rtf } from './rtf/extractor.ts';
import zip from './zip/extractor.ts';

const PARTS = [zip, legacy, rtf];

const extractor: Extractor = {
  kind: 'extractor',
  name: '@iscc-kit/extractor-office',
  contract: CONTRACT_VERSION,
  revision: REVISION,
  mediaTypes: PARTS.flatMap((part) => part.mediaTypes),
  extensions: Object.fromEntries(PARTS.flatMap((part) => Object.entries(part.extensions ?? {}))),

  async sniff(file) {
    for (const part of PARTS) {
      const type = await part.sniff?.(file);
      if (type) return type;
    }
    return undefined;
  },

  async extract(file, options) {
    const part = PARTS.find(({ mediaTypes }) => mediaTypes.includes(options.mediaType));
    if (!part)
      throw invalidArgument('mediaType', 'the type of an office document', options.mediaType);
    return part.extract(file, options);
  },
};

export default extractor;
