import type { Extractor } from '@iscc-kit/registry';
import { guess, sniff } from './detect.ts';

const plugin: Extractor = {
  kind: 'extractor',
  name: '@iscc-kit/extractors',
  contract: 1,
  mediaTypes: ['text/plain'],
  extensions: { txt: 'text/plain' },
  sniff,
  guess,
  async extract(file) {
    return { content: { mode: 'text', text: file.stream() } };
  },
};

export default plugin;
