import { execute, type Surroundings } from '../execute.ts';
import type { Order } from '../messages.ts';

declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

const surroundings: Surroundings = {
  // Imported so, the library stays in a file of its own in a bundle.
  loadCore: async () => (await import('@ffmpeg/core')).default,
  open(input) {
    const blob = input as Blob;
    const reader = new FileReaderSync();
    return {
      size: blob.size,
      read: (position, length) =>
        new Uint8Array(reader.readAsArrayBuffer(blob.slice(position, position + length))),
    };
  },
  post: (report) => postMessage(report),
};

addEventListener('message', ({ data }: MessageEvent<Order>) => void execute(data, surroundings));
