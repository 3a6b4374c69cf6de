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

/** An H.264 MOV of ffmpeg's, with a clean aperture of that size. ffmpeg has no option to write one. */
export function withCleanAperture(mov, width, height) {
  const clap = Buffer.alloc(40);
  [40, 0x636c_6170, width, 1, height, 1, 0, 1, 0, 1].forEach((value, at) =>
    clap.writeUInt32BE(value, 4 * at),
  );
  const bytes = Buffer.from(mov);
  let at = bytes.lastIndexOf('moov');
  for (const name of ['moov', 'trak', 'mdia', 'minf', 'stbl', 'stsd', 'avc1']) {
    at = bytes.indexOf(name, at);
    bytes.writeUInt32BE(bytes.readUInt32BE(at - 4) + clap.length, at - 4);
  }
  const place = bytes.indexOf('avcC', at) - 4;
  return Buffer.concat([bytes.subarray(0, place), clap, bytes.subarray(place)]);
}
