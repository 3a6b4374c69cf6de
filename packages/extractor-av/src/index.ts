import { checkObject, invalidArgument } from '@iscc-kit/codec/check';
import { CONTRACT_VERSION, type Extractor } from '@iscc-kit/registry';
import { mayBeMedia } from './detect/hints.ts';
import { mediaTypeOf } from './detect/signatures.ts';
import { EXTENSIONS, MEDIA_TYPES } from './media-types.ts';
import type { AvSettings } from './settings.ts';

export type { AvSettings };

const loadReader = () => import('./reader.ts');

export function createAvExtractor(settings: AvSettings = {}): Extractor {
  checkObject('settings', settings);
  for (const name of ['ffmpeg', 'ffprobe'] as const) {
    const path = settings[name];
    if (path !== undefined && (typeof path !== 'string' || path === '')) {
      throw invalidArgument(`settings.${name}`, 'the path of a program', path);
    }
  }
  if (settings.wasm !== undefined && typeof settings.wasm?.run !== 'function') {
    throw invalidArgument(
      'settings.wasm',
      'the default export of @iscc-kit/ffmpeg-wasm',
      settings.wasm,
    );
  }
  return {
    kind: 'extractor',
    name: '@iscc-kit/extractor-av',
    contract: CONTRACT_VERSION,
    revision: 3,
    mediaTypes: MEDIA_TYPES,
    extensions: EXTENSIONS,
    sniff: ({ head }) => mediaTypeOf(head),

    guess: async (file) =>
      mayBeMedia(file) ? (await loadReader()).guess(file, settings) : undefined,
    extract: async (file, options) => (await loadReader()).extract(file, options, settings),
    requirements: async () => (await loadReader()).listRequirements(settings),
  };
}

export default createAvExtractor();
