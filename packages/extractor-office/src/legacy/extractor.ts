import { CONTRACT_VERSION, type Extractor } from '@iscc-kit/registry';
import { DOC, ENCRYPTED_OOXML, EXTENSIONS, isCompoundFile, PPT, XLS, MSG } from './types.ts';

export const legacy: Extractor = {
  kind: 'extractor',
  name: '@iscc-kit/extractor-office',
  contract: CONTRACT_VERSION,
  mediaTypes: [DOC, XLS, PPT, MSG, ENCRYPTED_OOXML],
  extensions: EXTENSIONS,
  sniff: async (file) =>
    isCompoundFile(file.head) ? (await import('./detect.ts')).sniffCompound(file) : undefined,
  extract: async (file, options) => (await import('./extract.ts')).extractLegacy(file, options),
};
