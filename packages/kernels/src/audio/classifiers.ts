/** Chromaprint's sixteen classifiers. Each turns a rectangle of frames and notes into two bits. */

export const NOTES = 12;
/** The frames that the widest rectangle spans. */
export const WIDEST = 16;

/** The side, 1 or 0, that each cell of a rectangle is on. A row is a band of notes, and a column a stretch of time. */
const WHOLE = [[1]];
const HIGH_NOTES = [[0], [1]];
const LATE = [[0, 1]];
const CROSSED = [
  [0, 1],
  [1, 0],
];
const MIDDLE_NOTES = [[0], [1], [0]];
const MIDDLE_TIME = [[0, 1, 0]];

type Row = [pattern: number[][], firstNote: number, notes: number, frames: number, steps: number[]];

/** Those of Chromaprint's default algorithm, from the value's highest bits to its lowest. */
const TABLE: readonly Row[] = [
  [WHOLE, 4, 3, 15, [1.98215, 2.35817, 2.63523]],
  [MIDDLE_NOTES, 4, 6, 15, [-1.03809, -0.651211, -0.282167]],
  [HIGH_NOTES, 0, 4, 16, [-0.298702, 0.119262, 0.558497]],
  [CROSSED, 8, 2, 12, [-0.105439, 0.0153946, 0.135898]],
  [CROSSED, 4, 4, 8, [-0.142891, 0.0258736, 0.200632]],
  [MIDDLE_NOTES, 0, 3, 5, [-0.826319, -0.590612, -0.368214]],
  [HIGH_NOTES, 2, 2, 9, [-0.557409, -0.233035, 0.0534525]],
  [LATE, 7, 3, 4, [-0.0646826, 0.00620476, 0.0784847]],
  [LATE, 6, 2, 16, [-0.192387, -0.029699, 0.215855]],
  [LATE, 1, 3, 2, [-0.0397818, -0.00568076, 0.0292026]],
  [MIDDLE_TIME, 10, 1, 15, [-0.53823, -0.369934, -0.190235]],
  [CROSSED, 6, 2, 10, [-0.124877, 0.0296483, 0.139239]],
  [LATE, 1, 1, 14, [-0.101475, 0.0225617, 0.231971]],
  [CROSSED, 5, 6, 4, [-0.0799915, -0.00729616, 0.063262]],
  [HIGH_NOTES, 9, 2, 12, [-0.272556, 0.019424, 0.302559]],
  [CROSSED, 4, 2, 14, [-0.164292, -0.0321188, 0.0846339]],
];

/** The places, in a window of `WIDEST` frames, that lie on one side of a classifier. */
function placesOn(side: number, [pattern, firstNote, notes, frames]: Row): Uint8Array {
  const places: number[] = [];
  for (let frame = 0; frame < frames; frame++) {
    for (let note = 0; note < notes; note++) {
      const band = pattern[Math.floor((note * pattern.length) / notes)]!;
      const isOnSide = band[Math.floor((frame * band.length) / frames)] === side;
      if (isOnSide) places.push(frame * NOTES + firstNote + note);
    }
  }
  return Uint8Array.from(places);
}

const CLASSIFIERS = TABLE.map((row) => ({
  ones: placesOn(1, row),
  zeros: placesOn(0, row),
  steps: row[4],
}));

const GRAY_CODE = [0b00, 0b01, 0b11, 0b10];

function sumAt(window: Float64Array, places: Uint8Array): number {
  let sum = 0;
  for (let index = 0; index < places.length; index++) sum += window[places[index]!]!;
  return sum;
}

/** The signed 32-bit value of `WIDEST` frames of `NOTES` numbers. */
export function classify(window: Float64Array): number {
  let value = 0;
  for (const { ones, zeros, steps } of CLASSIFIERS) {
    const contrast = Math.log((1 + sumAt(window, ones)) / (1 + sumAt(window, zeros)));
    let level = 0;
    for (const step of steps) if (contrast >= step) level++;
    value = (value << 2) | GRAY_CODE[level]!;
  }
  return value;
}
