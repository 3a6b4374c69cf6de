import { isFeatureless } from '@iscc-kit/codec';
import { noContentCode, type UnitPlugin, type UnitResult } from '@iscc-kit/registry';
import { audioCode } from './iso.ts';

export { AudioHasher, pcmAudioCode, type PcmFormat } from './pcm.ts';
export { audioCode };

function resultOf(code: string): UnitResult {
  if (!isFeatureless(code)) return { code };
  const message =
    'The audio is all or mostly silence, so its Audio-Code also matches unrelated recordings.';
  return { code, warnings: [{ code: 'FEATURELESS_AUDIO', message }] };
}

const plugin: UnitPlugin<'audio'> = {
  kind: 'unit',
  name: '@iscc-kit/audio',
  contract: 1,
  unit: 'audio',
  editions: {
    async iso({ fingerprint }, { bits }) {
      if (fingerprint.length > 0) return resultOf(audioCode(fingerprint, { bits }).iscc);
      return { warnings: [noContentCode('The audio is too short to fingerprint.')] };
    },
  },
};

export default plugin;
