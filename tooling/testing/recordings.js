/** Recordings that need no ffmpeg to make. */
import { seededBytes } from './properties.js';

/** A second of black in AV1, which ffmpeg as WebAssembly can't decode. */
export const AV1_VIDEO = Buffer.from(
  'REtJRgAAIABBVjAxIAAgAAIAAAABAAAAAgAAAAAAAAAeAAAAAAAAAAAAAAASAAoKAAAAAif+f/zAIDIOEAC9AAACQAAAAuXXBkAWAAAAAQAAAAAAAAASADISMAPAgAAABsAAAAKAAACAAIxw',
  'base64',
);

/** The header of a WAV file with `length` bytes of 16-bit samples in one channel. */
export function waveHeader(length, rate = 8000) {
  const header = Buffer.from('RIFF----WAVEfmt \x10\0\0\0\x01\0\x01\0--------\x02\0\x10\0data----');
  header.writeUInt32LE(36 + length, 4);
  header.writeUInt32LE(rate, 24);
  header.writeUInt32LE(2 * rate, 28);
  header.writeUInt32LE(length, 40);
  return header;
}

export const noiseWave = (seconds = 4) =>
  Buffer.concat([waveHeader(16_000 * seconds), seededBytes('noise', 16_000 * seconds)]);
