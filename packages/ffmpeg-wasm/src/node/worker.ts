import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { createRequire } from 'node:module';
import { parentPort } from 'node:worker_threads';
import { execute, type Surroundings } from '../execute.ts';
import type { Order } from '../messages.ts';

// The library takes itself to be in a browser's worker, and asks for that one's address.
const value = { href: import.meta.url };
Object.defineProperty((globalThis.self ??= globalThis as typeof self), 'location', { value });

const surroundings: Surroundings = {
  loadCore: async () => createRequire(import.meta.url)('@ffmpeg/core') as unknown,
  open(path) {
    const descriptor = openSync(path as string, 'r');
    let buffer = new Uint8Array(0);
    return {
      size: fstatSync(descriptor).size,
      read(position, length) {
        if (buffer.length < length) buffer = new Uint8Array(length);
        let done = 0;
        for (let count = 1; count > 0 && done < length; done += count) {
          count = readSync(descriptor, buffer, done, length - done, position + done);
        }
        return buffer.subarray(0, done);
      },
      close: () => closeSync(descriptor),
    };
  },
  post: (report) => parentPort!.postMessage(report),
};

parentPort!.on('message', (order: Order) => void execute(order, surroundings));
