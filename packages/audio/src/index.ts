import { isFeatureless } from '@iscc-kit/codec';
import { noContentCode, type UnitPlugin, type UnitResult } from '@iscc-kit/registry';
import { base64urlnopad } from '@scure/base';
import { audioCode } from './iso.ts';

export { AudioHasher, pcmAudioCode, type PcmFormat } from './pcm.ts';
export { audioCode };

function resultOf(code: string): UnitResult {
  if (!isFeatureless(code)) return { code };
  const message =
    'The audio is all or mostly silence, so its Audio-Code also matches unrelated recordings.';
  return { code, warnings: [{ code: 'FEATURELESS_AUDIO', message }] };
}

function audioPrintsOf(values: ArrayLike<number>): string {
  const view = new DataView(new ArrayBuffer(4 * values.length));
  for (let at = 0; at < values.length; at++) view.setInt32(4 * at, values[at]!);
  return base64urlnopad.encode(new Uint8Array(view.buffer));
}

const plugin: UnitPlugin<'audio'> = {
  kind: 'unit',
  name: '@iscc-kit/audio',
  contract: 1,
  unit: 'audio',
  editions: {
    async iso({ fingerprint }, { bits, prints }) {
      if (fingerprint.length === 0)
        return { warnings: [noContentCode('The audio is too short to fingerprint.')] };
      const result = resultOf(audioCode(fingerprint, { bits }).iscc);
      return prints ? { ...result, fields: { audioPrints: audioPrintsOf(fingerprint) } } : result;
    },
  },
};

export default plugin;
