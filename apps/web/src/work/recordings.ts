/** The extractor for audio and video. Its decoder is fetched for the first such file. */
import { createAvExtractor } from '@iscc-kit/extractor-av';
import { createFfmpegWasm } from '@iscc-kit/ffmpeg-wasm';
// oxlint-disable-next-line import/default -- Vite gives the bundled worker's address
import script from '@iscc-kit/ffmpeg-wasm/worker?worker&url';
import type { Extractor } from '@iscc-kit/registry';
import type { OnProgress } from './messages.ts';
import { startWorker } from './start-worker.ts';

/** A worker reads one file at a time. */
let listener: OnProgress | undefined;

const extractor = createAvExtractor({
  wasm: createFfmpegWasm({
    startWorker: () => startWorker(script),
    onProgress: ({ phase, done, total }) => listener?.(phase, done / total),
  }),
});

export function recordingsReader(onProgress: OnProgress): Extractor {
  listener = onProgress;
  return extractor;
}
