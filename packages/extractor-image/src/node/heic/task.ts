/** What each thread does with a grid's tiles. */
import type { MessagePort } from 'node:worker_threads';
import { type Library, rasterOf, withImage } from '../magick.ts';
import type { Tile } from './grid.ts';

export interface Task {
  readonly compiled: WebAssembly.Module;
  readonly tiles: readonly Tile[];
  /** In shared memory: how many tiles the threads have taken. */
  readonly taken: Int32Array;
  /** Takes a `Decoded` for each tile. */
  readonly replies: MessagePort;
}

export interface Decoded {
  readonly index: number;
  readonly pixels: Uint8Array;
}

/** Takes one tile after the other that no thread has yet, and gives its index. */
export function* take({ tiles, taken }: Pick<Task, 'tiles' | 'taken'>): Generator<number> {
  for (let index; (index = Atomics.add(taken, 0, 1)) < tiles.length;) yield index;
}

/** A tile's RGB pixels, unless the decoder has a complaint. Throws if it refuses the tile. */
export const decodeTile = ({ magick }: Library, tile: Tile): Uint8Array | undefined =>
  withImage(magick, 'HEIC', (image, settings, complaints) => {
    image.read(tile.file, settings);
    const { width, height, channels, data } = rasterOf(image, magick, {});
    const fits = width === tile.width && height === tile.height && channels === 3;
    return fits && complaints.length === 0 ? data : undefined;
  });
