import { parentPort } from 'node:worker_threads';
import { guessChunks } from '../segments.ts';
import type { Guessed } from './helper.ts';

parentPort?.on('message', (segment: Uint8Array<ArrayBuffer>) => {
  const reply: Guessed = { segment, guess: guessChunks(segment) };
  parentPort?.postMessage(reply, [segment.buffer]);
});
parentPort?.postMessage('ready');
