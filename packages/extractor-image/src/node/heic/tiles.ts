/** Decodes a HEIC tile by tile, which takes less memory and lets several threads share the work. */
import { setImmediate } from 'node:timers/promises';
import { MessageChannel, receiveMessageOnPort, type Worker } from 'node:worker_threads';
import { IsccError } from '@iscc-kit/codec';
import type { ExtractOptions, Raster, Warning } from '@iscc-kit/registry';
import { flawed } from '../../errors.ts';
import { findModule, type Library, loadMagick, withImage } from '../magick.ts';
import { splitGrid, looseTiles, type Grid } from './grid.ts';
import { startHelpers } from './helpers.ts';
import { type Decoded, decodeTile, take, type Task } from './task.ts';

const CHANNELS = 3;
/** Fewer are decoded before a thread has started. */
const PIXELS_FOR_A_THREAD = 1_000_000;

function unlessRefused<T>(attempt: () => T): T | undefined {
  try {
    return attempt();
  } catch {
    return undefined;
  }
}

/** Whether the decoder accepts all of the file but its pixels, and sees the same picture in it. */
const isSound = ({ magick }: Library, bytes: Uint8Array, grid: Grid) =>
  withImage(magick, 'HEIC', (image, settings, complaints) => {
    image.ping(bytes, settings);
    const fits = image.width === grid.width && image.height === grid.height;
    return fits && !image.hasAlpha && complaints.length === 0;
  });

async function assemble(
  library: Library,
  { width, height, tiles }: Grid,
  helpers: readonly Worker[],
  signal: AbortSignal,
): Promise<Raster | undefined> {
  const shared = helpers.length > 0 ? new SharedArrayBuffer(4) : new ArrayBuffer(4);
  const taken = new Int32Array(shared);
  const ports = helpers.map((helper) => {
    const { port1, port2: replies } = new MessageChannel();
    const task: Task = { compiled: library.compiled, tiles, taken, replies };
    helper.postMessage(task, [replies]);
    return port1;
  });

  const data = new Uint8Array(width * height * CHANNELS);
  const missing = new Set(tiles.keys());
  function place({ index, pixels }: Decoded): void {
    const tile = tiles[index]!;
    const rowBytes = tile.width * CHANNELS;
    for (let y = 0; y < tile.height; y++) {
      const row = pixels.subarray(y * rowBytes, (y + 1) * rowBytes);
      data.set(row, ((tile.top + y) * width + tile.left) * CHANNELS);
    }
    missing.delete(index);
  }

  try {
    // When all tiles are taken, this thread also does those that a helper has not yet brought.
    for (const indexes of [take({ tiles, taken }), missing]) {
      for (const index of indexes) {
        const pixels = decodeTile(library, tiles[index]!);
        if (!pixels) return undefined;
        place({ index, pixels });
        await setImmediate();
        signal.throwIfAborted();
        for (const port of ports) {
          for (let reply; (reply = receiveMessageOnPort(port));) place(reply.message as Decoded);
        }
      }
    }
    return { width, height, channels: CHANNELS, data, orientation: 1 };
  } finally {
    Atomics.store(taken, 0, tiles.length);
    for (const port of ports) port.close();
  }
}

/** The upright picture, if the file is a plain grid without a flaw. Any other file is to be decoded whole. */
export async function decodeByTiles(
  bytes: Uint8Array,
  { threads = 1, signal }: Pick<ExtractOptions, 'threads' | 'signal'>,
): Promise<Raster | undefined> {
  const path = findModule();
  const grid = unlessRefused(() => splitGrid(bytes));
  if (path === undefined || !grid) return undefined;
  const worthwhile = Math.floor((grid.width * grid.height) / PIXELS_FOR_A_THREAD);
  const helpers = startHelpers(Math.min(threads - 1, grid.tiles.length - 1, worthwhile));
  const library = await loadMagick(path);
  if (!unlessRefused(() => isSound(library, bytes, grid))) return undefined;
  return assemble(library, grid, helpers, signal).catch(() => {
    signal.throwIfAborted();
    return undefined;
  });
}

/** In a grid that is decoded whole, the decoder leaves a damaged tile blank without a word. */
export async function judgeTiles(bytes: Uint8Array, signal: AbortSignal): Promise<Warning[]> {
  const { magick } = await loadMagick(findModule()!);
  for (const file of looseTiles(bytes)) {
    try {
      withImage(magick, 'HEIC', (image, settings) => image.read(file, settings));
    } catch (error) {
      if (error instanceof IsccError && error.code === 'FILE_DAMAGED')
        return [flawed("one or more of its tiles can't be decoded")];
    }
    await setImmediate();
    signal.throwIfAborted();
  }
  return [];
}
