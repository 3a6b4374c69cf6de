/** The application record of IPTC's Information Interchange Model. */
import { viewOf } from '@iscc-kit/extractor-common/internal/bytes';
import { decodeText } from './charsets.ts';
import { findResource } from './photoshop.ts';

export const OBJECT_NAME = 5;
export const BY_LINE = 80;
export const BY_LINE_TITLE = 85;
export const HEADLINE = 105;
export const LANGUAGE = 135;

const DATASET_MARKER = 0x1c;
const APPLICATION_RECORD = 2;

/** The values of each dataset, by its number. */
export function readIptc(block: Uint8Array): Map<number, string[]> {
  // JPEG and PSD wrap the datasets in a Photoshop resource; TIFF has them bare.
  const data =
    block[0] === DATASET_MARKER ? block : (findResource(block, 'iptc') ?? new Uint8Array());
  const datasets = new Map<number, string[]>();
  for (let at = 0; data[at] === DATASET_MARKER;) {
    const length = viewOf(data).getUint16(at + 3);
    // With its top bit set, the length only says how many bytes the real length has.
    const extra = length & 0x8000 ? length & 0x7fff : 0;
    const start = at + 5 + extra;
    const end =
      start +
      (extra ? data.subarray(at + 5, start).reduce((sum, next) => sum * 256 + next, 0) : length);
    if (end > data.length) throw new Error('it is cut off');
    if (data[at + 1] === APPLICATION_RECORD) {
      const values = datasets.get(data[at + 2]!) ?? [];
      values.push(decodeText(data.subarray(start, end)));
      datasets.set(data[at + 2]!, values);
    }
    at = end;
  }
  return datasets;
}
