import type { Extractor } from '@iscc-kit/registry';
import { EXTENSIONS, guess, sniff } from './detect.ts';

const plugin: Extractor = {
  kind: 'extractor',
  name: '@iscc-kit/extractors',
  contract: 1,
  revision: 4,
  mediaTypes: [...new Set(Object.values(EXTENSIONS)), 'text/xml'],
  lightTypes: ['text/plain'],
  extensions: EXTENSIONS,
  sniff,
  guess,
  extract: async (file, options) => (await import('./extract.ts')).extract(file, options),
};

export default plugin;
