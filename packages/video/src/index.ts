import { isFeatureless } from '@iscc-kit/codec';
import { noContentCode, type UnitPlugin, type UnitResult } from '@iscc-kit/registry';
import { videoCode } from './iso.ts';
import { sceneFeatures } from './scenes.ts';
import { timelineOf } from './timeline.ts';

export { videoCode };

function resultOf(code: string): UnitResult {
  if (!isFeatureless(code)) return { code };
  const message =
    'The video is one flat colour or has too little detail, so its Video-Code also matches unrelated videos.';
  return { code, warnings: [{ code: 'FEATURELESS_VIDEO', message }] };
}

const plugin: UnitPlugin<'video'> = {
  kind: 'unit',
  name: '@iscc-kit/video',
  contract: 1,
  unit: 'video',
  editions: {
    async iso(content, { bits, granular, timeline }) {
      if (content.frames.length > 0) {
        const result = resultOf(videoCode(content.frames, { bits }).iscc);
        const fields = {
          ...(granular && { features: [sceneFeatures(content)] }),
          ...(timeline && { timeline: timelineOf(content) }),
        };
        return granular || timeline ? { ...result, fields } : result;
      }
      return { warnings: [noContentCode('The video is too short to give a frame signature.')] };
    },
  },
};

export default plugin;
