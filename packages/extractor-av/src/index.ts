import { checkObject, invalidArgument } from '@iscc-kit/codec/check';
import { CONTRACT_VERSION, type Extractor } from '@iscc-kit/registry';
import { EXTENSIONS } from './media-types.ts';
import { mediaTypeOf } from './signatures.ts';

/** The paths of the programs. Each beats its environment variable, which beats PATH. */
export interface AvSettings {
  /** Else `ISCC_FFMPEG`. */
  readonly ffmpeg?: string;
  /** Else `ISCC_FFPROBE`. It is also looked for beside an ffmpeg that a setting names. */
  readonly ffprobe?: string;
  /** Chromaprint's program. Else `ISCC_FPCALC`. */
  readonly fpcalc?: string;
}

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
    mediaTypes: [...new Set(Object.values(EXTENSIONS))],
    extensions: EXTENSIONS,
    sniff: ({ head }) => mediaTypeOf(head),

    async extract(file, options) {
      const { extractMedia } = await import('./extract.ts');
      return extractMedia(file, options, settings);
    },

    async requirements() {
      const { listRequirements } = await import('./programs.ts');
      return listRequirements(settings);
    },
  };
}

export default createAvExtractor();
