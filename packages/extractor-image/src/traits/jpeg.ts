import type { Coding } from '@iscc-kit/registry';
import { concat, latin1, startsWith, viewOf } from '@iscc-kit/extractor-common/internal/bytes';
import { MARKERS, segmentsOf, XMP, type Segment } from '../containers/jpeg.ts';
import { trailerOf } from '../extras/appended.ts';
import { PHOTOSHOP } from '../metadata/photoshop.ts';
import { exifFields, photoshopFields } from './exif.ts';
import { CMYK, commentFields, CREDENTIALS, nameByLabel, OTHER, trailerFields } from './fields.ts';
import type { Field, Inventory } from './fields.ts';
import { profileFields } from './profile.ts';
import { xmpFields } from './xmp.ts';

const [TABLES, COMMENT] = [0xdb, 0xfe];
const FRAMES = new Set([0xc0, 0xc1, 0xc2, 0xc9, 0xca]);
const ICC = 'ICC_PROFILE\0';
/** Resolution and thumbnails, what the channels are, the index of what is appended, and Photoshop's lone quality. */
const HARMLESS = /^(?:JFIF\0|JFXX\0|Adobe\0|MPF\0|Ducky\0\x01\0\x04.{4}\0\0$)/s; // oxlint-disable-line no-control-regex -- it is binary

/** A table lists its steps in a zigzag along the diagonals. These are their places in the block. */
const diagonalOf = (place: number) => (place >> 3) + (place & 7);
const ZIGZAG = Array.from({ length: 64 }, (_, place) => place).toSorted(
  (a, b) => diagonalOf(a) - diagonalOf(b) || (diagonalOf(a) % 2 === 1 ? a - b : b - a),
);
/** The sum of the steps at libjpeg's quality 50. */
const STANDARD_SUM = 3688;

function stepsOf(segments: Segment[], wanted: number): number[] | undefined {
  for (const { data } of segments.filter(({ marker }) => marker === TABLES)) {
    for (let at = 0, size = 1; at < data.length; at += 1 + 64 * size) {
      size = data[at]! >> 4 ? 2 : 1;
      if ((data[at]! & 15) !== wanted || at + 64 * size >= data.length) continue;
      const steps = Array.from({ length: 64 }, () => 1);
      for (const [index, place] of ZIGZAG.entries()) {
        const step =
          size === 1 ? data[at + 1 + index]! : viewOf(data).getUint16(at + 1 + 2 * index);
        steps[place] = Math.max(step, 1);
      }
      return steps;
    }
  }
  return undefined;
}

/** On libjpeg's scale, up to 100. */
function qualityOf(steps: number[]): number {
  const scale = steps.reduce((sum, step) => sum + step) / STANDARD_SUM;
  return Math.round(scale <= 1 ? 100 - 50 * scale : 50 / scale);
}

/** A frame's header has three bytes for each channel: its name, its samples across and down, and its table. */
function codingOf(segments: Segment[], frame: Uint8Array): Coding {
  const [first, second] = [frame[7], frame[10]].map((both = 0) => (both >> 4) * (both & 15));
  const steps = stepsOf(segments, frame[8]!);
  return {
    codec: 'jpeg',
    lossless: false,
    ...(steps && { steps, quality: qualityOf(steps) }),
    ...(second && { subsampling: first! / second }),
  };
}

function segmentFields({ marker, data, whole }: Segment): Field[] {
  if (marker === COMMENT) return commentFields(data);
  if (marker < MARKERS.app0 || HARMLESS.test(latin1(data, 0, 16))) return [];
  if (startsWith(data, ICC) || startsWith(data, PHOTOSHOP)) return [];
  if (startsWith(data, 'Exif\0')) return exifFields(data);
  if (startsWith(data, XMP)) return xmpFields(data.subarray(XMP.length));
  return [[startsWith(data, 'JP') ? CREDENTIALS : nameByLabel(data, OTHER), whole]];
}

export function jpegInventory(bytes: Uint8Array): Inventory {
  const segments = [...segmentsOf(bytes)];
  const frame = segments.find(({ marker }) => FRAMES.has(marker))!.data;
  // These two blocks may go on over several segments. A profile's pieces start with their number and count.
  const joined = (label: string, skipped = 0) =>
    concat(
      segments
        .filter(({ data }) => startsWith(data, label))
        .map(({ data }) => data.subarray(label.length + skipped)),
    );
  const fields = [
    ...segments.flatMap(segmentFields),
    ...profileFields(joined(ICC, 2)),
    ...photoshopFields(joined(PHOTOSHOP)),
    ...trailerFields(trailerOf(bytes)),
  ];
  if (frame[5] === 4) fields.push([CMYK, bytes]);
  return { coding: codingOf(segments, frame), fields };
}
