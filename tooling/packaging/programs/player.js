/** A page that reads audio and video. `BY_HAND` is set for a bundler that follows no `new URL`. */
import { createAvExtractor } from '@iscc-kit/extractor-av';
import found, { createFfmpegWasm } from '@iscc-kit/ffmpeg-wasm';
import { serve } from './serve.js';
import plugins from './plugins.js';

const wasm = globalThis.BY_HAND
  ? createFfmpegWasm({
      wasmUrl: 'ffmpeg-core.wasm',
      startWorker: () => new Worker('ffmpeg-worker.js', { type: 'module' }),
    })
  : found;

serve([...plugins, createAvExtractor({ wasm })]);
