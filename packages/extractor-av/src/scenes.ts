/** The cuts of a video, by ffmpeg's scene score of each frame. */
import type { VideoContent } from '@iscc-kit/registry';

/** Scores every frame, and prints its time and its score. */
export const SCORE = "select='gte(scene,0)',metadata=print:key=lavfi.scene_score:file=-";

/** Reads what `SCORE` prints. */
export class CutFinder {
  readonly #threshold: number;
  readonly #cuts: number[] = [];
  #time = 0;
  #rest = '';

  constructor(threshold: number) {
    this.#threshold = threshold;
  }

  readonly onOutput = (bytes: Uint8Array): void => {
    const lines = (this.#rest + new TextDecoder().decode(bytes)).split('\n');
    this.#rest = lines.pop()!;
    for (const line of lines) {
      const [, time] = /pts_time:(-?\d\S*)/.exec(line) ?? [];
      const [, score] = /^lavfi\.scene_score=(\S+)/.exec(line) ?? [];
      if (time) this.#time = Number(time);
      if (score && Number(score) >= this.#threshold) this.#cuts.push(this.#time);
    }
  };

  get scenes(): VideoContent['scenes'] {
    return { cuts: this.#cuts, lastFrameTime: this.#time };
  }
}
