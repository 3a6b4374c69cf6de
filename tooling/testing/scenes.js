/** Pictures and sound with the detail of real ones. Those of different seeds share nothing. */
import { seededBytes } from './properties.js';
import { waveHeader } from './recordings.js';

/** Smooth noise in several sizes, as a photo has. It takes shares of the width and height. */
export function sceneOf(seed) {
  const bytes = seededBytes(seed, 4096);
  const layer = (x, y) => {
    const [at, across, down] = [64 * Math.floor(y) + Math.floor(x), x % 1, y % 1];
    const row = (start) => bytes[start] + across * (bytes[start + 1] - bytes[start]);
    return row(at) + down * (row(at + 64) - row(at));
  };
  return (x, y) =>
    (3 * layer(3 * x, 3 * y) +
      2 * layer(7 * x, 7 * y) +
      layer(17 * x, 13 * y) +
      layer(41 * x, 29 * y)) /
    7;
}

/** A grey raster. */
export function drawn(width, height, greyAt) {
  const data = new Uint8Array(width * height).map((_, at) =>
    greyAt(((at % width) + 0.5) / width, (Math.floor(at / width) + 0.5) / height),
  );
  return { width, height, channels: 1, data };
}

/** The part of a scene within a region. */
export const cropOf =
  (scene, { x, y, width, height }) =>
  (across, down) =>
    scene(x + across * width, y + down * height);

/** A scene that fills a region of another. */
export const placedIn =
  (outer, scene, { x, y, width, height }) =>
  (across, down) => {
    const place = [(across - x) / width, (down - y) / height];
    return place.every((share) => share >= 0 && share < 1) ? scene(...place) : outer(across, down);
  };

/** A raster as a file. */
export const pgmOf = ({ width, height, data }) =>
  Buffer.concat([Buffer.from(`P5 ${width} ${height} 255\n`), data]);

/** A stretch of an endless tune in three voices, as a WAV file. */
export function tuneOf(seed, from, seconds, rate = 8000) {
  const notes = seededBytes(seed, 2048);
  const samples = new Int16Array(seconds * rate).map((_, at) => {
    const time = from + at / rate;
    const voiceOf = (voice) => {
      const note = notes[3 * Math.floor(time * (1 + voice)) + voice] % 24;
      return 6000 * Math.sin(2 * Math.PI * time * 220 * 2 ** (note / 12));
    };
    return voiceOf(0) + voiceOf(1) + voiceOf(2);
  });
  return Buffer.concat([waveHeader(samples.byteLength, rate), Buffer.from(samples.buffer)]);
}

/** For `toMatchObject`: a region that is right to within 0.05 of each side. */
export const aboutAt = (region) =>
  Object.fromEntries(
    Object.entries(region).map(([name, share]) => [name, expect.closeTo(share, 1)]),
  );
