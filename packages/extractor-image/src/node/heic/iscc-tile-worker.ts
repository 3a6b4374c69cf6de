import { parentPort } from 'node:worker_threads';
import { loadMagick } from '../magick.ts';
import { type Decoded, decodeTile, take, type Task } from './task.ts';

async function help(task: Task): Promise<void> {
  const library = await loadMagick(task.compiled);
  for (const index of take(task)) {
    const pixels = decodeTile(library, task.tiles[index]!);
    if (!pixels) break;
    const reply: Decoded = { index, pixels };
    task.replies.postMessage(reply, [pixels.buffer as ArrayBuffer]);
  }
}

// The first thread does any tile that isn't brought, and so meets its fault too.
parentPort?.on('message', (task: Task) => void help(task).catch(() => {}));
// The library's JavaScript loads while the first thread compiles its WebAssembly.
void import('@imagemagick/magick-wasm');
