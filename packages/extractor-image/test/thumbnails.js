/** Rasters for a thumbnail, and what sharp alone makes of them. */
import sharp from 'sharp';

/** A slope that differs in every corner and channel. Its alpha is even. */
export function slopeOf(channels, orientation) {
  const [width, height] = [96, 48];
  const data = Uint8Array.from({ length: width * height * channels }, (_, at) => {
    const [pixel, channel] = [Math.floor(at / channels), at % channels];
    if (channels % 2 === 0 && channel === channels - 1) return 200;
    return (pixel % width) + 2 * Math.floor(pixel / width) + 30 * channel;
  });
  return { width, height, channels, data, orientation };
}

/** Each orientation, and each number of channels twice. */
export const SLOPES = [1, 2, 3, 4, 5, 6, 7, 8].map((turn) => [1 + (turn % 4), turn]);

/** The format and size of a thumbnail, and whether it looks like the upright raster. */
export async function judge(thumbnail, { data, orientation, ...raw }) {
  const tagged = await sharp(data, { raw }).withMetadata({ orientation }).png().toBuffer();
  const upright = await sharp(tagged, { autoOrient: true }).png().toBuffer();
  const coarse = (bytes) =>
    sharp(bytes).resize(4, 4, { fit: 'fill' }).ensureAlpha().raw().toBuffer();
  const [ours, theirs] = await Promise.all([thumbnail, upright].map(coarse));
  const { format, width, height } = await sharp(thumbnail).metadata();
  return {
    format,
    width,
    height,
    isAlike: ours.every((value, at) => Math.abs(value - theirs[at]) < 10),
  };
}

export const within32 = (turn) => ({
  format: 'webp',
  ...(turn < 5 ? { width: 32, height: 16 } : { width: 16, height: 32 }),
  isAlike: true,
});
