/** Further Image-Codes of a picture: those that its turned, cropped or captioned copies would have. */
import { encodeUnit } from '@iscc-kit/codec';
import type { Raster } from '@iscc-kit/registry';
import { hashBlocks } from '../block-hash.ts';
import { BLOCKS } from '../iso.ts';
import { windowsInBars } from './bars.ts';
import { uncoveredWindows } from './overlay.ts';
import { ALL, spectraOf, turnsOf, WHOLE, type Span, type Window } from './spectrum.ts';
import { thumbnailOf } from './thumbnail.ts';

/** Shares of each side. A code bears a crop of 2 to 3%, so the steps are twice that. */
const CROPS = [0.955, 0.91, 0.87, 0.83, 0.79, 0.755];
/** The same for a picture that is itself a crop. What was cut off is guessed, which works only for a little. */
const PADDINGS = [1.05, 1.1, 1.16];
/** Width to height. */
const ASPECTS = [1, 4 / 3, 3 / 2, 16 / 9, 4 / 5, 3 / 4];
/** A crop to another aspect ratio keeps at least this share. */
const LEAST_KEPT = 0.4;
/** Of 48 rows. */
const BAR_ROWS = [5, 7];
/** A code within this many of 256 bits of an earlier one would find nothing new. */
const REPEAT = 8;

const middle = (share: number): Span => [(1 - share) / 2, (1 + share) / 2];

function centralWindows(aspect: number): Window[] {
  const scaled = [...CROPS, ...PADDINGS].map((share): Window => [middle(share), middle(share)]);
  const reshaped = ASPECTS.flatMap((wanted): Window[] => {
    const kept = Math.min(wanted / aspect, aspect / wanted);
    if (kept > 0.98 || (kept < LEAST_KEPT && wanted !== 1)) return [];
    return [wanted < aspect ? [middle(kept), ALL] : [ALL, middle(kept)]];
  });
  return [...scaled, ...reshaped];
}

function areRepeats(a: Uint8Array, b: Uint8Array): boolean {
  let distance = 0;
  for (let at = 0; at < a.length && distance <= REPEAT; at++)
    for (let bits = a[at]! ^ b[at]!; bits; bits &= bits - 1) distance++;
  return distance <= REPEAT;
}

/** They are of the untrimmed picture, since what is trimmed depends on the corner that is top left. */
export function variantCodes(raster: Raster, bits: number): string[] {
  const thumbnail = thumbnailOf(raster);
  const spectra = spectraOf(thumbnail);
  const windows = [...centralWindows(thumbnail.aspect), ...windowsInBars(thumbnail)];
  const views = [
    ...windows.map((window) => spectra.of(window)),
    ...uncoveredWindows(thumbnail).map((known) => spectra.of(WHOLE, known)),
    ...BAR_ROWS.flatMap((rows) => [0, 255].map((grey) => spectra.covered(rows, grey))),
  ];
  const own = spectra.of(WHOLE);
  const digests = [hashBlocks(own, BLOCKS)];
  for (const spectrum of [...turnsOf(own), ...views]) {
    const digest = hashBlocks(spectrum, BLOCKS);
    if (!digests.some((earlier) => areRepeats(earlier, digest))) digests.push(digest);
  }
  const unit = { mainType: 'CONTENT', subType: 'IMAGE' } as const;
  return [...new Set(digests.slice(1).map((digest) => encodeUnit(unit, digest, bits)))];
}
