import type { Writer } from '../format.ts';
import { ID3_PLACES, id3At, id3With } from './id3.ts';

export const mp3: Writer = {
  places: ID3_PLACES,
  async write(file, fields, shown) {
    const old = await id3At(file, 0);
    return [id3With(old, fields, shown), { start: old.length, end: file.size }];
  },
};
