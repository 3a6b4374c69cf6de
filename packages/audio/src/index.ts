import type { UnitPlugin } from '@iscc-kit/registry';
import { audioCode } from './iso.ts';

export { audioCode };

const plugin: UnitPlugin<'audio'> = {
  kind: 'unit',
  name: '@iscc-kit/audio',
  contract: 1,
  unit: 'audio',
  editions: {
    async iso({ fingerprint }, { bits }) {
      if (fingerprint.length > 0) return { code: audioCode(fingerprint, { bits }).iscc };
      const message = 'No Content-Code: the audio is too short to fingerprint.';
      return { warnings: [{ code: 'NO_CONTENT', message }] };
    },
  },
};

export default plugin;
