/** MP3 and AAC streams are bare runs of frames, each with its size in its header. */

const MPEG1_LAYER2 = [0, 32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384];
const MPEG1_LAYER3 = [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320];
const MPEG2 = [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160];

/** Zero where no frame starts. Layer I is left out: its header can be the BOM of UTF-16. */
export function mpegFrameSize([sync, kind = 0, rates = 0]: Uint8Array): number {
  const [version, layer] = [(kind >> 3) & 3, 4 - ((kind >> 1) & 3)];
  if (sync !== 0xff || kind < 0xe0 || (layer !== 2 && layer !== 3)) return 0;
  const kilobits = (version !== 3 ? MPEG2 : layer === 2 ? MPEG1_LAYER2 : MPEG1_LAYER3)[rates >> 4];
  const hertz = [44_100, 48_000, 32_000][(rates >> 2) & 3];
  const divisor = [4, 0, 2, 1][version];
  if (!kilobits || !hertz || !divisor) return 0;
  const samples = layer === 3 && version !== 3 ? 576 : 1152;
  return Math.floor((samples * 125 * kilobits * divisor) / hertz) + ((rates >> 1) & 1);
}

export function adtsFrameSize([
  sync,
  kind = 0,
  ,
  high = 0,
  middle = 0,
  low = 0,
]: Uint8Array): number {
  const isFrame = sync === 0xff && (kind & 0xf6) === 0xf0;
  return isFrame ? ((high & 3) << 11) | (middle << 3) | (low >> 5) : 0;
}

export type FrameSize = (frame: Uint8Array) => number;

/** Where the run of frames at `start` ends. One header can be chance, so a run takes three. */
export function endOfRun(bytes: Uint8Array, start: number, sizeOf: FrameSize): number | undefined {
  let [at, count] = [start, 0];
  for (let size; (size = sizeOf(bytes.subarray(at, at + 6))) > 0; at += size) count++;
  return count >= 3 ? at : undefined;
}
