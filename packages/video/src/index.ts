import type { UnitPlugin } from '@iscc-kit/registry';
import { videoCode } from './iso.ts';

export { videoCode };

const plugin: UnitPlugin<'video'> = {
  kind: 'unit',
  name: '@iscc-kit/video',
  contract: 1,
  unit: 'video',
  editions: {
    async iso({ frames }, { bits }) {
      if (frames.length > 0) return { code: videoCode(frames, { bits }).iscc };
      const message = 'No Content-Code: the video is too short to give a frame signature.';
      return { warnings: [{ code: 'NO_CONTENT', message }] };
    },
  },
};

export default plugin;
