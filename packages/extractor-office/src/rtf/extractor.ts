import { CONTRACT_VERSION, type Extractor } from '@iscc-kit/registry';
import { rtfStart } from './signature.ts';

const RTF = 'application/rtf';

export const rtf: Extractor = {
  kind: 'extractor',
  name: '@iscc-kit/extractor-office',
  contract: CONTRACT_VERSION,
  mediaTypes: [RTF, 'text/rtf'],
  extensions: { rtf: RTF },
  sniff: ({ head }) => (rtfStart(head) === undefined ? undefined : RTF),
  extract: async (file, options) => (await import('./extract.ts')).extractRtf(file, options),
};
