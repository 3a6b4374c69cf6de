import { checkObject, invalidArgument } from '@iscc-kit/codec/check';
import { CONTRACT_VERSION, type Extractor } from '@iscc-kit/registry';
import { mayBeMedia } from './detect/hints.ts';
import { mediaTypeOf } from './detect/signatures.ts';
import { EXTENSIONS, MEDIA_TYPES } from './media-types.ts';
import type { AvSettings } from './settings.ts';

export type { AvSettings };

export function createAvExtractor(settings: AvSettings = {}): Extractor {
  checkObject('settings', settings);
  for (const name of ['ffmpeg', 'ffprobe', 'fpcalc'] as const) {
    const path = settings[name];
    if (path !== undefined && (typeof path !== 'string' || path === '')) {
      throw invalidArgument(`settings.${name}`, 'the path of a program', path);
    }
  }
  return {
    kind: 'extractor',
    name: '@iscc-kit/extractor-av',
    contract: CONTRACT_VERSION,
    revision: 2,
    mediaTypes: MEDIA_TYPES,
    extensions: EXTENSIONS,
    sniff: ({ head }) => mediaTypeOf(head),

    async guess(file) {
      if (!mayBeMedia(file)) return undefined;
      const { guessWithPrograms } = await import('#reader');
      return guessWithPrograms(file, settings);
    },

    async extract(file, options) {
      const { extractWithPrograms } = await import('#reader');
      return extractWithPrograms(file, options, settings);
    },

    async requirements() {
      const { listRequirements } = await import('#reader');
      return listRequirements(settings);
    },
  };
}

export default createAvExtractor();
